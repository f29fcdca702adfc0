#pragma once

#include "core/base/enum_names.h"

#include <QComboBox>
#include <QLocale>

namespace sphygma::ui {

/// A combo box that lists the values of an enum.
template <NamedEnum Enum>
class EnumComboBox : public QComboBox {
public:
    /// If `noneText` is not empty, it is the first item and stands for no value.
    EnumComboBox(const char* name, QString (*displayText)(Enum), const QString& noneText = {})
    {
        setObjectName(QLatin1StringView(name));
        if (!noneText.isEmpty()) addItem(noneText);
        for (const Enum value : enumValues<Enum>()) {
            const QString label = displayText(value);
            addItem(QLocale().toUpper(label.left(1)) + label.mid(1), static_cast<int>(value));
        }
    }

    std::optional<Enum> selectedValue() const
    {
        return currentData().isValid() ? std::optional(value()) : std::nullopt;
    }
    /// Use this only if the combo box has no `noneText` item.
    Enum value() const { return static_cast<Enum>(currentData().toInt()); }
    void setSelectedValue(std::optional<Enum> value)
    {
        setCurrentIndex(value ? findData(static_cast<int>(*value)) : 0);
    }
};

} // namespace sphygma::ui
