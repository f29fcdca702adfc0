#include "app/records/remarks/message_ids.h"
#include "core/base/files.h"
#include "tests/support/files.h"
#include "tests/support/records_helpers.h"

#include <QCryptographicHash>
#include <QRegularExpression>

#include <gmock/gmock.h>

#include <set>

namespace sphygma::records {
namespace {

/// Returns the patterns that the sources in these folders pass to `Message::tr`.
std::set<std::string> scanMessagePatterns(std::initializer_list<const char*> folders)
{
    static const QRegularExpression call(R"re(Message::tr\(\s*(?:((?:"(?:[^"\\]|\\.)*"\s*)+)|R"\((.*?)\)"))re");
    static const QRegularExpression literal(R"re("((?:[^"\\]|\\.)*)")re");
    static const QRegularExpression escape(R"(\\(.))");
    std::set<std::string> patterns;
    for (const char* folder : folders) {
        for (const auto& file : std::filesystem::recursive_directory_iterator(test::sourceFolder() / folder)) {
            if (file.path().extension() != ".cpp" && file.path().extension() != ".h") continue;
            for (const auto& match : call.globalMatch(QString::fromStdString(test::orThrow(readFile(file.path()))))) {
                QString pattern;
                for (const auto& piece : literal.globalMatch(match.captured(1)))
                    pattern += piece.captured(1);
                // The second group is a raw string literal.
                patterns.insert((pattern.replace(escape, "\\1") + match.captured(2)).toStdString());
            }
        }
    }
    return patterns;
}

TEST(MessageIds, CoversEveryStorableMessage)
{
    const auto patterns = scanMessagePatterns({"core", "device", "app/exchange/diary", "app/workflows"});
    ASSERT_TRUE(patterns.contains("The monitor detected movement."));

    std::ostringstream missingLines;
    std::size_t nextId = storableMessages().size() + 1;
    for (const std::string& pattern : patterns)
        if (!findMessageId(pattern))
            missingLines << "    {" << nextId++ << R"(, QT_TRANSLATE_NOOP("sphygma::Message", )" << std::quoted(pattern)
                         << ")},\n";

    EXPECT_TRUE(missingLines.view().empty())
        << "In app/records/remarks/message_ids.cpp, change the line of a reworded message and append a new one:\n"
        << missingLines.view();
}

TEST(MessageIds, MatchesSourceWording)
{
    const auto patterns = scanMessagePatterns({"core", "device", "app", "ui"});

    for (const StorableMessage& message : storableMessages())
        EXPECT_TRUE(message.usage == StorableMessage::Retired || patterns.contains(message.pattern))
            << "Reword or retire message " << message.id
            << " in app/records/remarks/message_ids.cpp: " << message.pattern;
}

TEST(MessageIds, KeepsLegacyTableFrozen)
{
    const std::string table = test::orThrow(readFile(test::sourceFolder() / "resources/legacy_remarks.tsv"));

    EXPECT_EQ(
        QCryptographicHash::hash(QByteArray::fromStdString(table), QCryptographicHash::Sha256).toHex().toStdString(),
        "372e9ad901bb2a39f5de7f1db7e261682b0f5f18f89eefaec04f9efb49c975ac");
}

} // namespace
} // namespace sphygma::records
