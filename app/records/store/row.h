#pragma once

#include "core/base/names.h"

#include <QDateTime>
#include <QStringList>
#include <QVariant>

#include <optional>

namespace sphygma::records {

/// A row's number. It is never given out twice.
using RowId = std::int64_t;

/// A value on its way to the database. Empty text and absent values become NULL; a flag becomes 0 or 1.
class Value {
public:
    Value() = default;
    Value(const QString& text);
    Value(const QByteArray& bytes) : m_value(bytes) {}
    Value(double number) : m_value(number) {}
    Value(const QDateTime& time);
    Value(QDate day) : Value(day.toString(Qt::ISODate)) {}
    template <std::integral Whole>
    Value(Whole number) : m_value(static_cast<qint64>(number))
    {}
    /// A key becomes its number, any other enum its name.
    template <typename Enum>
        requires std::is_enum_v<Enum>
    Value(Enum value)
    {
        if constexpr (Named<Enum>)
            m_value = QString::fromLatin1(nameOf(value));
        else
            m_value = static_cast<qint64>(value);
    }
    template <typename T>
    Value(const std::optional<T>& value) : Value(value ? Value(*value) : Value())
    {}

    /// Exactly as it was read.
    static Value stored(const QVariant& value);
    const QVariant& variant() const { return m_value; }

private:
    QVariant m_value;
};

using Values = std::vector<Value>;
using Fields = std::vector<std::pair<const char*, Value>>;

/// One row of an answer.
class Row {
public:
    Row(QStringList columns, QVariantList values) : m_columns(std::move(columns)), m_values(std::move(values)) {}
    static Row of(const QVariantMap& fields);

    const QStringList& columns() const { return m_columns; }
    const QVariantList& values() const { return m_values; }
    /// Without those that are NULL.
    QVariantMap fields() const;

    /// Null if there is no such column.
    QVariant operator[](const char* column) const;
    QString text(const char* column) const { return (*this)[column].toString(); }
    std::int64_t whole(const char* column) const { return (*this)[column].toLongLong(); }
    bool flag(const char* column) const { return whole(column) != 0; }
    std::optional<double> number(const char* column) const;
    QDateTime time(const char* column) const { return QDateTime::fromString(text(column), Qt::ISODate); }
    QDate day(const char* column) const { return QDate::fromString(text(column), Qt::ISODate); }

    template <Named Enum>
    std::optional<Enum> choice(const char* column) const
    {
        return named<Enum>(text(column).toStdString());
    }

private:
    QStringList m_columns;
    QVariantList m_values;
};

} // namespace sphygma::records
