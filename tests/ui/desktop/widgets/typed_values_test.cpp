#include "ui/desktop/widgets/input_parsing.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

template <typename Value>
std::string refusalText(const Result<Value>& result)
{
    return result ? "accepted" : result.error().message.english();
}

TEST(TypedValues, ReturnsWhatWasTyped)
{
    EXPECT_EQ(ui::parseDateInput("21.2.1958").value(), QDate(1958, 2, 21));
    EXPECT_EQ(ui::parseNumberInput("1,5").value(), 1.5);
    EXPECT_EQ(ui::parseIntegerInRange("3", 1, 3, Message::tr("The lag")).value(), 3);
    EXPECT_EQ(ui::parseIntegerInRange(" ", 1, 3, Message::tr("The lag")).value(), std::nullopt);
}

TEST(TypedValues, ReturnsARefusalWithoutThrowing)
{
    using testing::HasSubstr;
    const QDateTime now(QDate(2026, 3, 21), QTime(8, 30));
    const Message lag = Message::tr("The lag");
    EXPECT_THAT(refusalText(ui::parseDateTimeInput("noon", now, now.date())), HasSubstr("not a time"));
    EXPECT_THAT(refusalText(ui::parseDateTimeInput("31.2.2026 8:00", now, now.date())), HasSubstr("not a date"));
    EXPECT_THAT(refusalText(ui::parseDateTimeInput("8:36", now, now.date())), HasSubstr("future"));
    EXPECT_THAT(refusalText(ui::parseIntegerInRange("many", 1, 3, lag)), HasSubstr("not a number"));
    EXPECT_THAT(refusalText(ui::parseIntegerInRange("4", 1, 3, lag)), HasSubstr("from 1 to 3"));
    EXPECT_THAT(refusalText(ui::parseIntegerInRange("1.5", 1, 3, lag)), HasSubstr("whole number"));
}

} // namespace
} // namespace sphygma::test
