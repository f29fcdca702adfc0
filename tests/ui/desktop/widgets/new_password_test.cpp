#include "tests/support/matchers.h"
#include "ui/desktop/widgets/new_password.h"

namespace sphygma::test {
namespace {

TEST(NewPassword, RefusesCommonOnes)
{
    for (const char* common : {"password", "P@ssw0rd1!", "12345678", "87654321", "qwertzuiop", "1q2w3e4r", "abababab",
                               "Sommer2026", "21021958", "Kimberly99", "I love you"})
        EXPECT_TRUE(failedWith(ui::checkNewPassword(common, common, "kimberly"), ErrorKind::Invalid, "easy to guess"))
            << common;
}

TEST(NewPassword, AcceptsOthersIfConfirmed)
{
    for (const char* unusual : {"teal password anvil", "x7Gq!2mzR", "Пароль-для-клиники"})
        EXPECT_TRUE(succeeded(ui::checkNewPassword(unusual, unusual, "kimberly"))) << unusual;
    EXPECT_TRUE(failedWith(ui::checkNewPassword("x7Gq!2mzR", "x7Gq!2mzr", "kim"), ErrorKind::Invalid, "do not match"));
}

} // namespace
} // namespace sphygma::test
