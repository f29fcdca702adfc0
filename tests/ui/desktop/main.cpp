#include "core/base/error.h"
#include "core/base/log.h"
#include "device/alarm/alarm_player.h"
#include "tests/support/files.h"
#include "ui/presentation/text/language.h"

#include <QApplication>

#include <gtest/gtest.h>

int main(int argc, char** argv)
{
    const auto ran = sphygma::catchAsError([&]() -> sphygma::Result<int> {
        const sphygma::test::ScratchFolder home;
        for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
            qputenv(variable, (home / "").c_str());
        // This keeps the tests away from the printers of the computer.
        qputenv("CUPS_SERVER", (home / "no-printers").c_str());
        sphygma::device::AlarmPlayer::replaceOutput([](auto&&...) { return sphygma::Result<void>(); });
        qputenv("QT_QPA_PLATFORM", "offscreen");
        sphygma::startLog({}, "tests");
        testing::InitGoogleTest(&argc, argv);
        QLocale::setDefault(QLocale::c());
        const QApplication application(argc, argv);
        const sphygma::ui::ScopedLocale english(sphygma::ui::Language::English);
        return RUN_ALL_TESTS();
    });
    return ran.value_or(1);
}
