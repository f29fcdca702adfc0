#include "app/exchange/gdt/folder.h"

#include "core/base/files.h"
#include "core/base/paths.h"

#include <QDir>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace sphygma::exchange::gdt {
namespace {

/// Renames the file to the first unused name. `QFile::rename` never overwrites an existing file.
std::optional<QString> renameToUnusedName(const QString& file, const std::function<QString(int)>& nameAt)
{
    for (int number = 0; number < 1000; ++number)
        if (QString name = nameAt(number); !QFile::exists(name) && QFile::rename(file, name)) return name;
    return std::nullopt;
}

QString writeToGdtFolder(const QDir& folder, std::string_view bytes, const std::function<QString(int)>& nameAt)
{
    const QString draft = folder.absoluteFilePath(u".%1.part"_s.arg(QUuid::createUuid().toString(QUuid::Id128)));
    if (const auto written = writeFile(records::toPath(draft), bytes); !written)
        //: %1 is a file name, %2 a sentence that gives the reason.
        records::throwError(written.error().kind, Message::tr("%1 could not be written to the GDT folder. %2")
                                                      .arg(records::verbatim(nameAt(0)))
                                                      .arg(written.error().message));
    const auto name = renameToUnusedName(draft, [&](int number) { return folder.absoluteFilePath(nameAt(number)); });
    if (name) return *name;
    QFile::remove(draft);
    records::throwError(
        ErrorKind::File,
        //: %1 is a file name.
        Message::tr("The practice system has not read %1 yet. Check that it is collecting the files, and send again.")
            .arg(records::verbatim(nameAt(0))));
}

/// Returns the path by which the practice system opens a file in the GDT folder.
QString toRemotePath(const GdtSettings& settings, const QString& fileName)
{
    const QString& folder = settings.remoteFolder;
    if (folder.isEmpty()) return QDir(settings.folder).absoluteFilePath(fileName);
    const QChar slash = folder.contains(u'\\') ? u'\\' : u'/';
    return folder.endsWith(slash) ? QString(folder + fileName) : QString(folder + slash + fileName);
}

/// The name is never used again, because the practice system may keep a link to the file.
QString makePdfName(const GdtSettings& settings, const QDateTime& now, int number)
{
    QString readable = u"sphygma-%1-%2.pdf"_s.arg(now.toString(u"yyyyMMdd-HHmmss")).arg(number + 1);
    if (toRemotePath(settings, readable).size() <= maxFieldLength) return readable;
    constexpr int base = 36;
    return QString::number(now.toSecsSinceEpoch(), base) + QString::number(number, base) + u".pdf"_s;
}

/// Returns the function that gives the names to try for a result. A counter continues after the newest unread result,
/// so that the practice system reads them in order.
std::function<QString(int)> makeResultNames(const GdtSettings& settings)
{
    constexpr int highestCounter = 999;
    const QString stem = settings.practiceId + settings.ownId;
    if (settings.naming == FileNaming::Fixed) return [stem](int) { return QString(stem + u".GDT"_s); };
    const QStringList unread = QDir(settings.folder).entryList({stem + u".[0-9][0-9][0-9]"_s}, QDir::Files, QDir::Name);
    return [stem, last = unread.isEmpty() ? 0 : unread.back().right(3).toInt()](int number) {
        return u"%1.%2"_s.arg(stem).arg((last + number) % highestCounter + 1, 3, 10, QChar(u'0'));
    };
}

} // namespace

Result<std::vector<GdtFile>> readIncomingFiles(const GdtSettings& settings)
{
    if (auto valid = validateSettings(settings); !valid) return std::unexpected(valid.error());
    const QRegularExpression addressed(uR"(\A%1.*\.(gdt|\d{3})\z)"_s.arg(settings.ownId),
                                       QRegularExpression::CaseInsensitiveOption);
    std::vector<GdtFile> files;
    for (const QFileInfo& entry : QDir(settings.folder).entryInfoList(QDir::Files, QDir::Time | QDir::Reversed)) {
        if (!addressed.match(entry.fileName()).hasMatch()) continue;
        const auto file = records::toPath(entry.absoluteFilePath());
        files.push_back({file, readFile(file, maxGdtBytes).value_or("")});
    }
    return files;
}

Result<GdtRequest> processIncomingFile(records::Records& records, const GdtFile& incoming)
{
    const QString file = QString::fromStdString(pathToUtf8(incoming.file));
    auto request = incoming.bytes.empty()
                       ? fail(ErrorKind::Format, Message::tr("The file is empty, too large or not readable."))
                       : parseRequest(incoming.bytes);
    if (request) request = findOrAddPatient(records, *request);
    // If the file stayed in the folder, it would open the patient again and again.
    if (request && !QFile::remove(file) && QFile::exists(file))
        return failInFile(
            incoming.file,
            {ErrorKind::File,
             Message::tr("The file cannot be deleted. Sphygma needs write permission for the GDT folder.")});
    if (request) return request;
    const ErrorKind kind = request.error().kind;
    if (kind == ErrorKind::Format || kind == ErrorKind::Invalid || kind == ErrorKind::Conflict)
        renameToUnusedName(file, [&file](int number) { return file + u".%1.refused"_s.arg(number + 1); });
    return failInFile(incoming.file, request.error());
}

Result<GdtResponseFiles> writeResponse(const GdtSettings& settings, const records::PatientChart& chart,
                                       GdtResultOptions options, std::string_view pdf)
{
    return records::catchErrors([&] {
        records::unwrap(validateSettings(settings));
        const std::vector<OutboundReading> readings = collectOutboundReadings(chart);
        const QDir folder(settings.folder);
        const QString pdfFile =
            writeToGdtFolder(folder, pdf, [&](int number) { return makePdfName(settings, chart.loadedAt, number); });

        GdtResponseFiles sent{{}, records::toPath(pdfFile), chart.warnings};
        const QString pdfName = QFileInfo(pdfFile).fileName();
        options.pdfPath = toRemotePath(settings, pdfName);
        if (options.pdfPath.size() > maxFieldLength) {
            options.pdfPath = pdfName;
            sent.warnings.push_back(
                Message::tr("The report's path is longer than GDT allows, so only its file name was "
                            "sent. If the practice system cannot open it, use a shorter folder path."));
        }
        const auto result = records::catchErrors([&] {
            return writeToGdtFolder(
                folder, encodeGdtResult(makeMessageContext(chart), readings, settings, options, sent.warnings),
                makeResultNames(settings));
        });
        if (!result) QFile::remove(pdfFile);
        sent.result = records::toPath(records::unwrap(result));
        return sent;
    });
}

} // namespace sphygma::exchange::gdt
