#include "app/exchange/diary/moments.h"
#include "app/exchange/diary/sheet.h"
#include "app/records/store/failure.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <zip.h>

#include <map>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

[[noreturn]] void refuseWorkbook(std::string_view cause)
{
    records::refuse(ErrorKind::Format,
                    Message::tr("The workbook is damaged (%1). Save it again, or as CSV.").arg(cause));
}

/// Follows the depth as the reader steps on.
void noteDepth(const QXmlStreamReader& xml, std::size_t& depth)
{
    if (xml.isEndElement()) --depth;
    if (xml.isStartElement() && ++depth > deepestNesting) throw records::Failure(tooDeeplyNested());
}

void checkEntries(std::size_t count)
{
    if (count > mostWorkbookEntries)
        records::refuse(ErrorKind::Format,
                        Message::tr("The workbook has more than %1 sheets or formats. Save the diary as CSV.")
                            .arg(mostWorkbookEntries));
}

/// Counts rows and values as they are usually spelled, in a tenth of the time that reading the XML takes.
void checkFilledRows(std::string_view xml)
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

class Archive {
public:
    explicit Archive(std::string_view bytes)
    {
        zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        m_zip.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (m_zip) return;
        zip_source_free(source);
        refuseWorkbook("zip");
    }

    /// Empty if there is no such part.
    QByteArray part(const QString& name)
    {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
        // The size that the archive states may be too small.
        zip_stat_t stated{};
        if (file) zip_stat(m_zip.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &stated);
        checkRoomFor(stated.size);
        QByteArray bytes;
        bytes.reserve(static_cast<qsizetype>(stated.size));
        std::array<char, 1U << 16U> block{};
        for (zip_int64_t count = 1; file && count > 0;) {
            count = zip_fread(file.get(), block.data(), block.size());
            if (count < 0) refuseWorkbook(name.toStdString());
            checkRoomFor(static_cast<std::size_t>(count));
            bytes.append(block.data(), count);
            m_unpacked += static_cast<std::size_t>(count);
        }
        return bytes;
    }

    /// `visit` sees each element open, and may read on to its end.
    void walk(const QString& name, const std::function<void(QXmlStreamReader&)>& visit)
    {
        const QByteArray bytes = part(name);
        if (bytes.isEmpty()) return;
        checkFilledRows({bytes.data(), static_cast<std::size_t>(bytes.size())});
        QXmlStreamReader xml(bytes);
        for (std::size_t depth = 0; !xml.atEnd();) {
            xml.readNext();
            if (xml.isDTD()) refuseWorkbook(name.toStdString());
            noteDepth(xml, depth);
            if (!xml.isStartElement()) continue;
            visit(xml);
            if (xml.isEndElement()) --depth;
        }
        if (xml.hasError()) refuseWorkbook(name.toStdString());
    }

private:
    void checkRoomFor(std::size_t bytes) const
    {
        if (bytes > largestUnpackedBytes - m_unpacked)
            records::refuse(ErrorKind::Format,
                            Message::tr("The workbook unpacks to more than %1 MB. Split it into parts.")
                                .arg(largestUnpackedBytes >> 20U));
    }

    std::unique_ptr<zip_t, decltype(&zip_discard)> m_zip{nullptr, zip_discard};
    std::size_t m_unpacked = 0;
};

QString attributeOf(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name) return attribute.value().toString();
    return {};
}

/// All the values and runs of text within the open element, without formulas and phonetic hints.
QString contentOf(QXmlStreamReader& xml)
{
    QString text;
    // That of the phonetic hint that is open, or 0.
    std::size_t hint = 0;
    for (std::size_t depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        noteDepth(xml, depth);
        if (depth < hint) hint = 0;
        if (!xml.isStartElement() || hint > 0) continue;
        if (xml.name() == u"rPh") hint = depth;
        if (xml.name() != u"t" && xml.name() != u"v") continue;
        text += xml.readElementText();
        --depth;
    }
    return text.remove(QStringLiteral("_x000D_"));
}

enum class Shown : std::uint8_t { Number, Day, TimeOfDay };

Shown shownBy(int format, QString code)
{
    static const QRegularExpression literal(QStringLiteral(R"("[^"]*"|\[[^\]]*\]|\\.|General)"));
    code = code.remove(literal).toLower();
    if ((format >= 14 && format <= 17) || format == 22 || code.contains(u'd') || code.contains(u'y')) return Shown::Day;
    const bool time = (format >= 18 && format <= 21) || (format >= 45 && format <= 47) || code.contains(u':');
    return time || code.contains(u'h') ? Shown::TimeOfDay : Shown::Number;
}

class Workbook {
public:
    explicit Workbook(std::string_view bytes) : m_archive(bytes) {}

    Sheets read()
    {
        std::map<QString, QString> targets;
        m_archive.walk(u"xl/_rels/workbook.xml.rels"_s, [&targets](const QXmlStreamReader& xml) {
            const QString target = attributeOf(xml, u"Target");
            targets[attributeOf(xml, u"Id")] = target.startsWith(u'/') ? target.mid(1) : u"xl/"_s + target;
            checkEntries(targets.size());
        });
        std::vector<std::pair<QString, QString>> parts;
        m_archive.walk(u"xl/workbook.xml"_s, [&](const QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr")
                m_from1904 = QStringList{u"1"_s, u"true"_s}.contains(attributeOf(xml, u"date1904"));
            if (xml.name() == u"sheet") parts.emplace_back(attributeOf(xml, u"name"), targets[attributeOf(xml, u"id")]);
            checkEntries(parts.size());
        });
        if (parts.empty())
            records::refuse(ErrorKind::Format, Message::tr("This archive is no xlsx workbook. Unpack it, or save the "
                                                           "diary as xlsx or CSV."));
        m_archive.walk(u"xl/sharedStrings.xml"_s, [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si") m_budget.spend({0, {m_strings.emplace_back(contentOf(xml).toStdString())}});
        });
        readStyles();
        Sheets sheets;
        for (const auto& [name, part] : parts) {
            sheets.push_back(sheetAt(part));
            if (parts.size() > 1) sheets.back().name = name.left(longestNameBytes).toStdString();
        }
        return sheets;
    }

private:
    void readStyles()
    {
        std::map<int, QString> codes;
        bool ofCells = false;
        m_archive.walk(u"xl/styles.xml"_s, [&](const QXmlStreamReader& xml) {
            const int format = attributeOf(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt") codes[format] = attributeOf(xml, u"formatCode").left(255);
            if (xml.name().endsWith(u"Xfs")) ofCells = xml.name() == u"cellXfs";
            if (xml.name() == u"xf" && ofCells) m_styles.push_back(shownBy(format, codes[format]));
            checkEntries(codes.size());
        });
    }

    Sheet sheetAt(const QString& part)
    {
        Sheet sheet;
        std::size_t line = 0;
        m_archive.walk(part, [&](QXmlStreamReader& xml) {
            if (xml.name() != u"row") return;
            line = std::max<std::size_t>(line + 1, attributeOf(xml, u"r").toUInt());
            SheetRow row = rowOf(xml);
            row.line = line;
            if (!row.cells.empty()) m_budget.spend(sheet.rows.emplace_back(std::move(row)));
        });
        return sheet;
    }

    SheetRow rowOf(QXmlStreamReader& xml)
    {
        SheetRow row;
        for (std::size_t column = 0; xml.readNextStartElement();) {
            std::size_t named = 0;
            for (const QChar letter : attributeOf(xml, u"r").left(3))
                if (letter >= u'A' && letter <= u'Z') named = named * 26 + (letter.unicode() - u'A' + 1U);
            column = std::max(column + 1, named);
            std::string text = textOfCell(xml);
            if (text.empty()) continue;
            row.cells.resize(std::min(column, mostDiaryColumns + 1));
            row.cells.back() = std::move(text);
        }
        return row;
    }

    std::string textOfCell(QXmlStreamReader& xml)
    {
        const QString type = attributeOf(xml, u"t");
        const std::size_t style = attributeOf(xml, u"s").toUInt();
        const QString value = contentOf(xml);
        if (type == u"s" && !value.isEmpty()) {
            if (value.toUInt() >= m_strings.size()) refuseWorkbook("sharedStrings.xml");
            // One long text may be shared by every cell.
            m_sharedBytes += m_strings[value.toUInt()].size();
            if (m_sharedBytes > largestDiaryBytes) refuseWorkbook("sharedStrings.xml");
            return m_strings[value.toUInt()];
        }
        bool number = false;
        const double serial = value.toDouble(&number);
        const Shown shown = style < m_styles.size() ? m_styles[style] : Shown::Number;
        if (!number || (!type.isEmpty() && type != u"n") || shown == Shown::Number) return value.toStdString();
        constexpr double daysFrom1900To1904 = 1462;
        const Moment moment = momentOfSerial(serial + (m_from1904 && serial >= 1 ? daysFrom1900To1904 : 0));
        if (!moment.time) return value.toStdString();
        const QString time = moment.time->toString(Qt::ISODate);
        const QString day = moment.day.toString(Qt::ISODate);
        if (serial < 1) return time.toStdString();
        return (shown == Shown::Day && serial == std::floor(serial) ? day : day + u' ' + time).toStdString();
    }

    Archive m_archive;
    bool m_from1904 = false;
    std::vector<std::string> m_strings;
    std::size_t m_sharedBytes = 0;
    std::vector<Shown> m_styles;
    CellBudget m_budget;
};

} // namespace

Sheets workbookSheetsOf(std::string_view bytes)
{
    return Workbook(bytes).read();
}

} // namespace sphygma::exchange
