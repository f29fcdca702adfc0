#include "app/exchange/gdt/folder.h"

#include "core/base/files.h"
#include "core/base/paths.h"

#include <QDir>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace sphygma::exchange::gdt {
namespace {

/// Gives the file the first of the names that is free. Qt's rename replaces nothing.
std::optional<QString> renameToFree(const QString& file, const std::function<QString(int)>& nameAt)
{
    for (int number = 0; number < 1000; ++number)
        if (QString name = nameAt(number); !QFile::exists(name) && QFile::rename(file, name)) return name;
    return std::nullopt;
}

QString deposit(const QDir& folder, std::string_view bytes, const std::function<QString(int)>& nameAt)
{
    const QString draft = folder.absoluteFilePath(u".%1.part"_s.arg(QUuid::createUuid().toString(QUuid::Id128)));
    if (const auto written = writeFile(records::pathOf(draft), bytes); !written)
        records::refuse(written.error().kind, Message::tr("%1 could not be put into the GDT folder. %2")
                                                  .arg(records::verbatim(nameAt(0)))
                                                  .arg(written.error().message));
    const auto name = renameToFree(draft, [&](int number) { return folder.absoluteFilePath(nameAt(number)); });
    if (name) return *name;
    QFile::remove(draft);
    records::refuse(ErrorKind::File,
                    Message::tr("No name is free in the GDT folder. Is the practice system reading it?"));
}

} // namespace

Result<std::vector<Letter>> lettersIn(const Link& link)
{
    if (auto sound = checkLink(link); !sound) return std::unexpected(sound.error());
    const QRegularExpression addressed(uR"(\A%1.*\.(gdt|\d{3})\z)"_s.arg(link.ownId),
                                       QRegularExpression::CaseInsensitiveOption);
    std::vector<Letter> letters;
    for (const QFileInfo& entry : QDir(link.folder).entryInfoList(QDir::Files, QDir::Time | QDir::Reversed)) {
        if (!addressed.match(entry.fileName()).hasMatch()) continue;
        const auto file = records::pathOf(entry.absoluteFilePath());
        letters.push_back({file, readFile(file, largestGdtBytes).value_or("")});
    }
    return letters;
}

Result<Call> receive(records::Records& records, const Letter& letter)
{
    const QString file = QString::fromStdString(pathToUtf8(letter.file));
    auto call = letter.bytes.empty()
                    ? fail(ErrorKind::Format, Message::tr("The file is empty, too large, or may not be read."))
                    : callIn(letter.bytes);
    if (call) call = admit(records, *call);
    // Left there, it would call the patient up again and again.
    if (call && !QFile::remove(file) && QFile::exists(file))
        return failIn(letter.file,
                      {ErrorKind::File,
                       Message::tr("The file cannot be deleted. Sphygma must be allowed to write to the GDT folder.")});
    if (call) return call;
    const ErrorKind kind = call.error().kind;
    if (kind == ErrorKind::Format || kind == ErrorKind::Invalid || kind == ErrorKind::Conflict)
        renameToFree(file, [&file](int number) { return file + u".%1.refused"_s.arg(number + 1); });
    return failIn(letter.file, call.error());
}

Result<Reply> reply(const Link& link, const records::Chart& chart, Answer answer, std::string_view pdf)
{
    return records::attempt([&] {
        records::must(checkLink(link));
        const std::vector<Outgoing> readings = readingsToGo(chart);
        const QDir folder(link.folder);
        const QString pdfFile = deposit(folder, pdf, [&chart](int number) {
            return u"sphygma-%1-%2.pdf"_s.arg(chart.loadedAt.toString(u"yyyyMMdd-HHmmss")).arg(number + 1);
        });
        QString there = link.folderThere;
        const QChar slash = there.contains(u'\\') ? u'\\' : u'/';
        if (!there.endsWith(slash)) there += slash;
        answer.pdfPath = link.folderThere.isEmpty() ? pdfFile : there + QFileInfo(pdfFile).fileName();
        Reply sent{{}, records::pathOf(pdfFile), chart.warnings};
        const auto result = records::attempt([&] {
            return deposit(folder, resultOf(letterheadOf(chart), readings, link, answer, sent.warnings),
                           [&link](int number) {
                               return link.practiceId + link.ownId +
                                      (number == 0 ? u".GDT"_s : u".%1"_s.arg(number, 3, 10, QChar(u'0')));
                           });
        });
        if (!result) QFile::remove(pdfFile);
        sent.result = records::pathOf(records::must(result));
        return sent;
    });
}

} // namespace sphygma::exchange::gdt
