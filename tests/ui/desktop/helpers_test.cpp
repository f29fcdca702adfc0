#include "tests/ui/desktop/window.h"

namespace sphygma::test {
namespace {

using testing::HasSubstr;

TEST_F(Window, FindRejectsHiddenWidget)
{
    EXPECT_FALSE(findEvenIfHidden("estimates").isVisible());
    EXPECT_THROW(find("estimates"), NotFoundYet);
}

TEST_F(Window, AwaitReportsConditionOnTimeout)
{
    const auto wait = [this] {
        await([this] { return find("estimates").isEnabled(); }, std::source_location::current(), 0);
    };
    EXPECT_THAT(wait, testing::ThrowsMessage<std::runtime_error>(
                          testing::AllOf(HasSubstr("helpers_test.cpp:"), HasSubstr("find(\"estimates\").isEnabled()"),
                                         HasSubstr("\"estimates\" is hidden"))));
}

} // namespace
} // namespace sphygma::test
