#include "app/exchange/diary/fhir_sheet.h"
#include "app/records/store/failure.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace sphygma::exchange {
namespace {

/// Converts JSON arrays of flat objects to a sheet, with the keys as column titles. Universal Blood Pressure Manager
/// (UBPM) writes one such array per user.
class JsonListReader {
public:
    JsonListReader() { m_sheet.rows.push_back({0, {"person"}}); }

    void gather(const QJsonValue& value, const QString& name)
    {
        const QJsonObject members = value.toObject();
        for (auto member = members.begin(); member != members.end(); ++member)
            gather(member.value(), member.key());
        for (const auto& entry : value.toArray())
            if (entry.isObject()) add(entry.toObject(), name);
    }

    Sheet takeSheet() { return std::move(m_sheet); }

private:
    void add(const QJsonObject& entry, const QString& person)
    {
        SheetRow row{m_sheet.rows.size(), {person.toStdString()}};
        auto& titles = m_sheet.rows.front().cells;
        for (auto member = entry.begin(); member != entry.end() && titles.size() <= maxDiaryColumns; ++member) {
            const std::string title = member.key().toStdString();
            const auto column = static_cast<std::size_t>(std::ranges::find(titles, title) - titles.begin());
            if (column == titles.size()) titles.push_back(title);
            row.cells.resize(titles.size());
            row.cells[column] = member.value().toVariant().toString().toStdString();
        }
        m_budget.spend(m_sheet.rows.emplace_back(std::move(row)));
    }

    Sheet m_sheet;
    CellBudget m_budget;
};

} // namespace

Sheet parseJsonSheet(std::string_view text)
{
    const JsonShape shape = measureJsonShape(text);
    if (shape.depth > maxNestingDepth) throw records::Failure(nestingTooDeepError());
    CellBudget::check(shape.items, shape.values);
    QJsonParseError parseError;
    const auto json = QJsonDocument::fromJson(QByteArrayView(text).toByteArray(), &parseError);
    if (json.isNull())
        records::throwError(
            ErrorKind::Format,
            Message::tr("Line %1 is not valid JSON (%2).")
                .arg(std::ranges::count(text.substr(0, static_cast<std::size_t>(parseError.offset)), '\n') + 1)
                .arg(records::verbatim(parseError.errorString())));
    if (json.object().contains(u"resourceType")) return parseFhirSheet(json.object());
    JsonListReader lists;
    lists.gather(json.isArray() ? QJsonValue(json.array()) : QJsonValue(json.object()), {});
    return lists.takeSheet();
}

} // namespace sphygma::exchange
