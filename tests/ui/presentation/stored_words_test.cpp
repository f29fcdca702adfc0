#include "ui/presentation/text/language.h"
#include "ui/presentation/text/stored_words.h"
#include "ui/presentation/text/trail_wording.h"
#include "ui/presentation/text/wording.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

TEST(StoredRemarks, AreShownAsIfTheyHadBeenMadeInTheReadersLanguage)
{
    const Message number = Message::tr("%1 must be from %2 to %3.").arg("x.1").arg(0.5, 1).arg(20);
    const Message nested = Message::tr("The file cannot be written (%1).").arg(systemReasonOf(ENOSPC));
    const QString stored = QString::fromStdString(nested.english() + ' ' + number.english() + " Nobody wrote this.");
    EXPECT_EQ(ui::restated(stored), stored);

    for (const ui::Language language : {ui::Language::German, ui::Language::French}) {
        const ui::Speaking speaking(language);
        EXPECT_THAT(ui::Wording::of(number).toStdString(), testing::AllOf(HasSubstr("0,5"), HasSubstr("x.1")));
        EXPECT_THAT(ui::Wording::of(nested).toStdString(), testing::Not(HasSubstr("space left")));
        EXPECT_EQ(ui::restated(stored).toStdString(),
                  (ui::Wording::of(nested) + ' ' + ui::Wording::of(number) + " Nobody wrote this.").toStdString());
    }
}

TEST(StoredRemarks, AndMessagesSpellTheirDaysAndTheTrailItsRolesInTheReadersLanguage)
{
    const Message early =
        Message::tr("The reading's date, %1, lies before the patient's birth.").arg(records::messageOf({1958, 2, 1}));
    records::AuditEntry entry;
    entry.action = records::Action::ChangeAccount;
    entry.subject = "kim nurse physician disabled";
    EXPECT_THAT(early.english(), HasSubstr("1958-02-01"));

    const ui::Speaking speaking(ui::Language::German);

    EXPECT_THAT(ui::Wording::of(early).toStdString(), HasSubstr("01.02.1958"));
    EXPECT_THAT(ui::TrailWording::of(entry).toStdString(),
                testing::AllOf(HasSubstr("kim nurse  ·  Arzt"), testing::Not(HasSubstr("disabled"))));
}

} // namespace
} // namespace sphygma::test
