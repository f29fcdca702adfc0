#include "core/base/error.h"
#include "core/base/log.h"
#include "tests/support/files.h"

#include <QCoreApplication>

#include <gtest/gtest.h>

int main(int argc, char** argv)
{
    const auto ran = sphygma::catchAsError([&]() -> sphygma::Result<int> {
        const sphygma::test::ScratchFolder home;
        qputenv("XDG_DATA_HOME", (home / "").c_str());
        qputenv("TZ", "Europe/Berlin");
        sphygma::startLog({}, "tests");
        testing::InitGoogleTest(&argc, argv);
        const QCoreApplication application(argc, argv);
        return RUN_ALL_TESTS();
    });
    return ran.value_or(1);
}
