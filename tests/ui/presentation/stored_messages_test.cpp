#include "app/records/remarks/message_ids.h"
#include "app/records/remarks/remarks.h"
#include "core/base/files.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"
#include "ui/presentation/text/audit_trail_formatter.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/language.h"
#include "ui/presentation/text/stored_messages.h"

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::HasSubstr;

TEST(StoredMessages, TranslatesStoredEnglishText)
{
    const Message number = Message::tr("%1 must be between %2 and %3.").arg("x.1").arg(0.5, 1).arg(20);
    const Message nested = Message::tr("The file cannot be written (%1).").arg(describeErrno(ENOSPC));
    const QString stored = QString::fromStdString(nested.english() + ' ' + number.english() + " Nobody wrote this.");
    EXPECT_EQ(ui::translateStoredText(stored), stored);

    for (const ui::Language language : {ui::Language::German, ui::Language::French}) {
        const ui::ScopedLocale locale(language);
        EXPECT_THAT(ui::Formatter::formatMessage(number).toStdString(),
                    testing::AllOf(HasSubstr("0,5"), HasSubstr("x.1")));
        EXPECT_THAT(ui::Formatter::formatMessage(nested).toStdString(), testing::Not(HasSubstr("space left")));
        EXPECT_EQ(
            ui::translateStoredText(stored).toStdString(),
            (ui::Formatter::formatMessage(nested) + ' ' + ui::Formatter::formatMessage(number) + " Nobody wrote this.")
                .toStdString());
    }
}

TEST(StoredMessages, TranslatesByIdDespiteOldWording)
{
    const Message message = Message::tr("%1 must be between %2 and %3.").arg("x").arg(0.5, 1).arg(20);
    const auto remarks = records::Remarks::fromStored("An earlier wording.", records::Remarks(message).json());

    const ui::ScopedLocale locale(ui::Language::German);

    EXPECT_EQ(ui::Formatter::formatMessage(remarks.toMessage()), ui::Formatter::formatMessage(message));
    EXPECT_NE(ui::Formatter::formatMessage(remarks.toMessage()).toStdString(), message.english());
}

/// Gives each placeholder a different argument, so that a lost or added placeholder changes the text.
Message withPlaceholderArguments(const char* pattern)
{
    Message message = Message::tr(pattern);
    for (int place = 1; QByteArrayView(pattern).contains('%' + QByteArray::number(place)); ++place)
        message = std::move(message).arg("argument" + std::to_string(place));
    return message;
}

TEST(StoredMessages, TranslatesEveryLegacyWording)
{
    const QStringList lines = QString::fromStdString(orThrow(readFile(sourceFolder() / "resources/legacy_remarks.tsv")))
                                  .split('\n', Qt::SkipEmptyParts);
    ASSERT_GT(lines.size(), 400);
    const ui::ScopedLocale locale(ui::Language::German);

    for (const QString& line : lines.sliced(1)) {
        const std::string legacy = line.section('\t', 1).toStdString();
        const char* current = records::findMessagePattern(line.section('\t', 0, 0).toInt());
        ASSERT_NE(current, nullptr) << legacy;
        const QString stored = QString::fromStdString(withPlaceholderArguments(legacy.c_str()).english());
        // A pattern without letters only joins other messages, so stored text is never matched against it.
        if (std::ranges::none_of(legacy, [](unsigned char c) { return std::isalpha(c) != 0; })) continue;
        EXPECT_EQ(ui::translateStoredText(stored).toStdString(),
                  ui::Formatter::formatMessage(withPlaceholderArguments(current)).toStdString());
    }
}

TEST(StoredMessages, LocalisesMessageArguments)
{
    const Message early = Message::tr("The reading's date, %1, is before the patient's date of birth.")
                              .arg(records::toDateArgument({1958, 2, 1}));
    records::AuditEntry entry;
    entry.action = records::AuditAction::ChangeAccount;
    entry.subject = "kim nurse physician disabled";
    EXPECT_THAT(early.english(), HasSubstr("1958-02-01"));

    const ui::ScopedLocale locale(ui::Language::German);

    EXPECT_THAT(ui::Formatter::formatMessage(early).toStdString(), HasSubstr("01.02.1958"));
    EXPECT_THAT(ui::AuditTrailFormatter::formatEntry(entry).toStdString(),
                testing::AllOf(HasSubstr("kim nurse  ·  Arzt/Ärztin"), testing::Not(HasSubstr("disabled"))));
}

} // namespace
} // namespace sphygma::test
