#include "app/records/store/row.h"

#include "app/records/store/dates.h"

namespace sphygma::records {

SqlValue::SqlValue(const QString& text)
{
    if (!text.isEmpty()) m_value = text;
}

SqlValue::SqlValue(const QDateTime& time) : SqlValue(toIsoString(time)) {}

SqlValue SqlValue::stored(const QVariant& value)
{
    SqlValue copy;
    if (!value.isNull()) copy.m_value = value;
    return copy;
}

Row Row::fromMap(const QVariantMap& fields)
{
    return {fields.keys(), fields.values()};
}

QVariantMap Row::fields() const
{
    QVariantMap fields;
    for (qsizetype i = 0; i < m_columns.size(); ++i)
        if (!m_values[i].isNull()) fields.insert(m_columns[i], m_values[i]);
    return fields;
}

QVariant Row::operator[](const char* column) const
{
    return m_values.value(m_columns.indexOf(QLatin1StringView(column)));
}

std::optional<double> Row::number(const char* column) const
{
    const QVariant value = (*this)[column];
    return value.isNull() ? std::nullopt : std::optional(value.toDouble());
}

} // namespace sphygma::records
