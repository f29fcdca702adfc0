#pragma once

#include "core/base/names.h"

#include <QComboBox>
#include <QLocale>

namespace sphygma::ui {

/// A list of an enum's values.
template <Named Enum>
class Choice : public QComboBox {
public:
    /// `none`, if there is such a text, is offered first and stands for no value.
    Choice(const char* name, QString (*wordsOf)(Enum), const QString& none = {})
    {
        setObjectName(QLatin1StringView(name));
        if (!none.isEmpty()) addItem(none);
        for (const Enum value : allOf<Enum>()) {
            const QString words = wordsOf(value);
            addItem(QLocale().toUpper(words.left(1)) + words.mid(1), static_cast<int>(value));
        }
    }

    std::optional<Enum> chosen() const { return currentData().isValid() ? std::optional(value()) : std::nullopt; }
    /// For a list without `none`.
    Enum value() const { return static_cast<Enum>(currentData().toInt()); }
    void choose(std::optional<Enum> value) { setCurrentIndex(value ? findData(static_cast<int>(*value)) : 0); }
};

} // namespace sphygma::ui
