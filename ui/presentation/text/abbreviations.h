#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <cstdint>
#include <vector>

namespace sphygma::ui {

/// Explains the abbreviations and plot labels that the window shows, in the user's language.
class Abbreviations {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::Abbreviations)

public:
    /// Outside a plot, a label such as "D" or "PM" is more likely an initial or a time of day.
    enum class Context : std::uint8_t { Text, Plot };

    struct Entry {
        QStringList spellings;
        QString explanation;
        Context context = Context::Text;
    };

    static std::vector<Entry> all();
    /// Returns one line, such as "SD: standard deviation", for each abbreviation that stands in `text` as a whole word.
    static QStringList explain(const QString& text, Context context);
};

} // namespace sphygma::ui
