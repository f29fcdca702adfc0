#include "app/exchange/diary/fhir_sheet.h"
#include "app/records/store/failure.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace sphygma::exchange {
namespace {

/// Lists of flat objects, as UBPM writes one for each user. Their keys are the titles.
class ListedObjects {
public:
    ListedObjects() { m_sheet.rows.push_back({0, {"person"}}); }

    void gather(const QJsonValue& value, const QString& name)
    {
        const QJsonObject members = value.toObject();
        for (auto member = members.begin(); member != members.end(); ++member)
            gather(member.value(), member.key());
        for (const auto& entry : value.toArray())
            if (entry.isObject()) add(entry.toObject(), name);
    }

    Sheet take() { return std::move(m_sheet); }

private:
    void add(const QJsonObject& entry, const QString& person)
    {
        SheetRow row{m_sheet.rows.size(), {person.toStdString()}};
        auto& titles = m_sheet.rows.front().cells;
        for (auto member = entry.begin(); member != entry.end() && titles.size() <= mostDiaryColumns; ++member) {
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

Sheet jsonSheetOf(std::string_view text)
{
    const JsonShape shape = shapeOfJson(text);
    if (shape.depth > deepestNesting) throw records::Failure(tooDeeplyNested());
    CellBudget::check(shape.items, shape.values);
    QJsonParseError fault;
    const auto json = QJsonDocument::fromJson(QByteArrayView(text).toByteArray(), &fault);
    if (json.isNull())
        records::refuse(ErrorKind::Format,
                        Message::tr("Line %1 is not valid JSON (%2).")
                            .arg(std::ranges::count(text.substr(0, static_cast<std::size_t>(fault.offset)), '\n') + 1)
                            .arg(records::verbatim(fault.errorString())));
    if (json.object().contains(u"resourceType")) return fhirSheetOf(json.object());
    ListedObjects lists;
    lists.gather(json.isArray() ? QJsonValue(json.array()) : QJsonValue(json.object()), {});
    return lists.take();
}

} // namespace sphygma::exchange
