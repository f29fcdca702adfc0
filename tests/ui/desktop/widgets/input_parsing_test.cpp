#include "ui/desktop/widgets/input_parsing.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

template <typename Value>
std::string errorText(const Result<Value>& result)
{
    return result ? "accepted" : result.error().message.english();
}

TEST(InputParsing, ParsesValidInput)
{
    EXPECT_EQ(ui::parseDateInput("21.2.1958").value(), QDate(1958, 2, 21));
    EXPECT_EQ(ui::parseNumberInput("1,5").value(), 1.5);
    EXPECT_EQ(ui::parseIntegerInRange("3", 1, 3, Message::tr("The lag")).value(), 3);
    EXPECT_EQ(ui::parseIntegerInRange(" ", 1, 3, Message::tr("The lag")).value(), std::nullopt);
}

TEST(InputParsing, ReturnsErrorWithoutThrowing)
{
    using testing::HasSubstr;
    const QDateTime now(QDate(2026, 3, 21), QTime(8, 30));
    const Message lag = Message::tr("The lag");
    EXPECT_THAT(errorText(ui::parseDateTimeInput("noon", now, now.date())), HasSubstr("not a valid time"));
    EXPECT_THAT(errorText(ui::parseDateTimeInput("31.2.2026 8:00", now, now.date())), HasSubstr("not a valid date"));
    EXPECT_THAT(errorText(ui::parseDateTimeInput("8:36", now, now.date())), HasSubstr("future"));
    EXPECT_THAT(errorText(ui::parseIntegerInRange("many", 1, 3, lag)), HasSubstr("not a number"));
    EXPECT_THAT(errorText(ui::parseIntegerInRange("4", 1, 3, lag)), HasSubstr("between 1 and 3"));
    EXPECT_THAT(errorText(ui::parseIntegerInRange("1.5", 1, 3, lag)), HasSubstr("whole number"));
}

TEST(InputParsing, ReadsSlashesByRegion)
{
    EXPECT_EQ(ui::parseDateInput("1/2/1958", QLocale("en_GB")).value(), QDate(1958, 2, 1));
    EXPECT_EQ(ui::parseDateInput("1/2/1958", QLocale("en_US")).value(), QDate(1958, 1, 2));
    EXPECT_FALSE(ui::parseDateInput("1/2/1958", QLocale::c()));
}

} // namespace
} // namespace sphygma::test
