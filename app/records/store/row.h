#pragma once

#include "core/base/enum_names.h"

#include <QDateTime>
#include <QStringList>
#include <QVariant>

#include <optional>

namespace sphygma::records {

/// A row's primary key. It is never reused.
using RowId = std::int64_t;

/// A value to bind to an SQL parameter. Empty text and empty optionals become NULL, and a bool becomes 0 or 1.
class SqlValue {
public:
    SqlValue() = default;
    SqlValue(const QString& text);
    SqlValue(const QByteArray& bytes) : m_value(bytes) {}
    SqlValue(double number) : m_value(number) {}
    SqlValue(const QDateTime& time);
    SqlValue(QDate day) : SqlValue(day.toString(Qt::ISODate)) {}
    template <std::integral Integer>
    SqlValue(Integer number) : m_value(static_cast<qint64>(number))
    {}
    /// A key type is stored as its number, and any other enum as its name.
    template <typename Enum>
        requires std::is_enum_v<Enum>
    SqlValue(Enum value)
    {
        if constexpr (NamedEnum<Enum>)
            m_value = QString::fromLatin1(toString(value));
        else
            m_value = static_cast<qint64>(value);
    }
    template <typename T>
    SqlValue(const std::optional<T>& value) : SqlValue(value ? SqlValue(*value) : SqlValue())
    {}

    /// Wraps a value exactly as it was read from the database.
    static SqlValue stored(const QVariant& value);
    const QVariant& variant() const { return m_value; }

private:
    QVariant m_value;
};

using SqlValues = std::vector<SqlValue>;
using Fields = std::vector<std::pair<const char*, SqlValue>>;

/// One row of a query result, with typed access by column name.
class Row {
public:
    Row(QStringList columns, QVariantList values) : m_columns(std::move(columns)), m_values(std::move(values)) {}
    static Row fromMap(const QVariantMap& fields);

    const QStringList& columns() const { return m_columns; }
    const QVariantList& values() const { return m_values; }
    /// Returns the columns that are not NULL.
    QVariantMap fields() const;

    /// Returns a null variant if there is no such column.
    QVariant operator[](const char* column) const;
    QString text(const char* column) const { return (*this)[column].toString(); }
    std::int64_t integer(const char* column) const { return (*this)[column].toLongLong(); }
    bool flag(const char* column) const { return integer(column) != 0; }
    std::optional<double> number(const char* column) const;
    QDateTime time(const char* column) const { return QDateTime::fromString(text(column), Qt::ISODate); }
    QDate day(const char* column) const { return QDate::fromString(text(column), Qt::ISODate); }

    template <NamedEnum Enum>
    std::optional<Enum> enumValue(const char* column) const
    {
        return parseEnum<Enum>(text(column).toStdString());
    }

private:
    QStringList m_columns;
    QVariantList m_values;
};

} // namespace sphygma::records
