#include "app/exchange/diary/date_time_parser.h"
#include "app/exchange/diary/sheet.h"
#include "app/records/store/failure.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <zip.h>

#include <map>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

[[noreturn]] void throwDamagedWorkbook(std::string_view cause)
{
    records::throwError(ErrorKind::Format,
                        //: %1 is the name of the damaged part of the file.
                        Message::tr("The workbook is damaged (%1). Save it again, or save it as CSV.").arg(cause));
}

/// Updates the nesting depth after each XML token, and throws if it exceeds the limit.
void trackXmlDepth(const QXmlStreamReader& xml, std::size_t& depth)
{
    if (xml.isEndElement()) --depth;
    if (xml.isStartElement() && ++depth > maxNestingDepth) throw records::Failure(nestingTooDeepError());
}

void checkWorkbookEntryLimit(std::size_t count)
{
    if (count > maxWorkbookEntries)
        records::throwError(ErrorKind::Format,
                            Message::tr("The workbook has more than %1 sheets or formats. Save the diary as CSV.")
                                .arg(maxWorkbookEntries));
}

/// Checks the row and cell limits early by scanning for the usual closing tags, in a tenth of the time that parsing the
/// XML takes.
void precheckCellLimits(std::string_view xml)
{
    std::size_t rows = 0;
    std::size_t cells = 0;
    std::size_t cellsAbove = 0;
    for (auto at = xml.find("</", 1); at != std::string_view::npos; at = xml.find("</", at + 2)) {
        const std::string_view closed = xml.substr(at + 2);
        if (closed.starts_with("v>") && xml[at - 1] != '>') ++cells;
        if (closed.starts_with("row>") && std::exchange(cellsAbove, cells) < cells) CellBudget::check(++rows, cells);
    }
}

/// Reads the XML parts of an xlsx (ZIP) archive, with a limit on the total unpacked size.
class XlsxArchive {
public:
    explicit XlsxArchive(std::string_view bytes)
    {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        m_zip.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (m_zip) return;
        zip_source_free(source);
        throwDamagedWorkbook("zip");
    }

    /// Returns an empty array if the archive has no such part.
    QByteArray readPart(const QString& name)
    {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
        // The size that the archive declares may be too small, so the limit is checked again while reading.
        zip_stat_t stated{};
        if (file) zip_stat(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &stated);
        checkUnpackedSize(stated.size);
        QByteArray bytes;
        bytes.reserve(static_cast<qsizetype>(stated.size));
        std::array<char, 1U << 16U> block{};
        for (zip_int64_t count = 1; file && count > 0;) {
            count = zip_fread(file.get(), block.data(), block.size());
            if (count < 0) throwDamagedWorkbook(name.toStdString());
            checkUnpackedSize(static_cast<std::size_t>(count));
            bytes.append(block.data(), count);
            m_unpacked += static_cast<std::size_t>(count);
        }
        return bytes;
    }

    /// Calls `visit` for each start element of a part. `visit` may read on to the element's end.
    void forEachElement(const QString& name, const std::function<void(QXmlStreamReader&)>& visit)
    {
        const QByteArray bytes = readPart(name);
        if (bytes.isEmpty()) return;
        precheckCellLimits({bytes.data(), static_cast<std::size_t>(bytes.size())});
        QXmlStreamReader xml(bytes);
        for (std::size_t depth = 0; !xml.atEnd();) {
            xml.readNext();
            if (xml.isDTD()) throwDamagedWorkbook(name.toStdString());
            trackXmlDepth(xml, depth);
            if (!xml.isStartElement()) continue;
            visit(xml);
            if (xml.isEndElement()) --depth;
        }
        if (xml.hasError()) throwDamagedWorkbook(name.toStdString());
    }

private:
    void checkUnpackedSize(std::size_t bytes) const
    {
        if (bytes > maxUnpackedBytes - m_unpacked)
            records::throwError(
                ErrorKind::Format,
                Message::tr("The workbook decompresses to more than %1 MB. Split it into smaller files.")
                    .arg(maxUnpackedBytes >> 20U));
    }

    std::unique_ptr<zip_t, decltype(&zip_discard)> m_zip{nullptr, zip_discard};
    std::size_t m_unpacked = 0;
};

QString xmlAttribute(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name) return attribute.value().toString();
    return {};
}

/// Concatenates all values and text runs in the current element, without formulas and phonetic hints.
QString readXlsxText(QXmlStreamReader& xml)
{
    QString text;
    // The depth of the open phonetic hint (rPh), or 0 if there is none.
    std::size_t hintDepth = 0;
    for (std::size_t depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        trackXmlDepth(xml, depth);
        if (depth < hintDepth) hintDepth = 0;
        if (!xml.isStartElement() || hintDepth > 0) continue;
        if (xml.name() == u"rPh") hintDepth = depth;
        if (xml.name() != u"t" && xml.name() != u"v") continue;
        text += xml.readElementText();
        --depth;
    }
    return text.remove(QStringLiteral("_x000D_"));
}

enum class CellFormatKind : std::uint8_t { Number, Date, TimeOfDay };

CellFormatKind classifyNumberFormat(int format, QString code)
{
    static const QRegularExpression literal(QStringLiteral(R"("[^"]*"|\[[^\]]*\]|\\.|General)"));
    code = code.remove(literal).toLower();
    if ((format >= 14 && format <= 17) || format == 22 || code.contains(u'd') || code.contains(u'y'))
        return CellFormatKind::Date;
    const bool time = (format >= 18 && format <= 21) || (format >= 45 && format <= 47) || code.contains(u':');
    return time || code.contains(u'h') ? CellFormatKind::TimeOfDay : CellFormatKind::Number;
}

/// Converts the worksheets of an xlsx workbook to sheets of text. Dates and times are written in ISO format.
class XlsxReader {
public:
    explicit XlsxReader(std::string_view bytes) : m_archive(bytes) {}

    Sheets read()
    {
        std::map<QString, QString> targets;
        m_archive.forEachElement(u"xl/_rels/workbook.xml.rels"_s, [&targets](const QXmlStreamReader& xml) {
            const QString target = xmlAttribute(xml, u"Target");
            targets[xmlAttribute(xml, u"Id")] = target.startsWith(u'/') ? target.mid(1) : u"xl/"_s + target;
            checkWorkbookEntryLimit(targets.size());
        });
        std::vector<std::pair<QString, QString>> parts;
        m_archive.forEachElement(u"xl/workbook.xml"_s, [&](const QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr")
                m_from1904 = QStringList{u"1"_s, u"true"_s}.contains(xmlAttribute(xml, u"date1904"));
            if (xml.name() == u"sheet")
                parts.emplace_back(xmlAttribute(xml, u"name"), targets[xmlAttribute(xml, u"id")]);
            checkWorkbookEntryLimit(parts.size());
        });
        if (parts.empty())
            records::throwError(
                ErrorKind::Format,
                Message::tr("This archive is not an xlsx workbook. Extract it, or save the diary as xlsx or CSV."));
        m_archive.forEachElement(u"xl/sharedStrings.xml"_s, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si") m_budget.spend({0, {m_strings.emplace_back(readXlsxText(xml).toStdString())}});
        });
        readStyles();
        Sheets sheets;
        for (const auto& [name, part] : parts) {
            sheets.push_back(readSheet(part));
            if (parts.size() > 1) sheets.back().name = name.left(maxNameBytes).toStdString();
        }
        return sheets;
    }

private:
    void readStyles()
    {
        std::map<int, QString> codes;
        bool inCellFormats = false;
        m_archive.forEachElement(u"xl/styles.xml"_s, [&](const QXmlStreamReader& xml) {
            const int format = xmlAttribute(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt") codes[format] = xmlAttribute(xml, u"formatCode").left(255);
            if (xml.name().endsWith(u"Xfs")) inCellFormats = xml.name() == u"cellXfs";
            if (xml.name() == u"xf" && inCellFormats) m_styles.push_back(classifyNumberFormat(format, codes[format]));
            checkWorkbookEntryLimit(codes.size());
        });
    }

    Sheet readSheet(const QString& part)
    {
        Sheet sheet;
        std::size_t line = 0;
        m_archive.forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() != u"row") return;
            line = std::max<std::size_t>(line + 1, xmlAttribute(xml, u"r").toUInt());
            SheetRow row = readRow(xml);
            row.line = line;
            if (!row.cells.empty()) m_budget.spend(sheet.rows.emplace_back(std::move(row)));
        });
        return sheet;
    }

    SheetRow readRow(QXmlStreamReader& xml)
    {
        SheetRow row;
        for (std::size_t column = 0; xml.readNextStartElement();) {
            std::size_t referencedColumn = 0;
            for (const QChar letter : xmlAttribute(xml, u"r").left(3))
                if (letter >= u'A' && letter <= u'Z')
                    referencedColumn = referencedColumn * 26 + (letter.unicode() - u'A' + 1U);
            column = std::max(column + 1, referencedColumn);
            std::string text = readCell(xml);
            if (text.empty()) continue;
            row.cells.resize(std::min(column, maxDiaryColumns + 1));
            row.cells.back() = std::move(text);
        }
        return row;
    }

    std::string readCell(QXmlStreamReader& xml)
    {
        const QString type = xmlAttribute(xml, u"t");
        const std::size_t style = xmlAttribute(xml, u"s").toUInt();
        const QString value = readXlsxText(xml);
        if (type == u"s" && !value.isEmpty()) {
            if (value.toUInt() >= m_strings.size()) throwDamagedWorkbook("sharedStrings.xml");
            // The total is limited because every cell may refer to the same long shared string.
            m_sharedBytes += m_strings[value.toUInt()].size();
            if (m_sharedBytes > maxDiaryBytes) throwDamagedWorkbook("sharedStrings.xml");
            return m_strings[value.toUInt()];
        }
        bool number = false;
        const double serial = value.toDouble(&number);
        const CellFormatKind formatKind = style < m_styles.size() ? m_styles[style] : CellFormatKind::Number;
        if (!number || (!type.isEmpty() && type != u"n") || formatKind == CellFormatKind::Number)
            return value.toStdString();
        constexpr double daysFrom1900To1904 = 1462;
        const ParsedDateTime dateTime = fromSerialDate(serial + (m_from1904 && serial >= 1 ? daysFrom1900To1904 : 0));
        if (!dateTime.time) return value.toStdString();
        const QString time = dateTime.time->toString(Qt::ISODate);
        const QString day = dateTime.day.toString(Qt::ISODate);
        if (serial < 1) return time.toStdString();
        return (formatKind == CellFormatKind::Date && serial == std::floor(serial) ? day : day + u' ' + time)
            .toStdString();
    }

    XlsxArchive m_archive;
    bool m_from1904 = false;
    std::vector<std::string> m_strings;
    std::size_t m_sharedBytes = 0;
    std::vector<CellFormatKind> m_styles;
    CellBudget m_budget;
};

} // namespace

Sheets parseWorkbook(std::string_view bytes)
{
    return XlsxReader(bytes).read();
}

} // namespace sphygma::exchange
