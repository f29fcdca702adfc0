#pragma once

#include "ui/desktop/widgets/bar.h"

namespace sphygma::ui {

/// Says what went wrong and what to do next. It stays until it is acknowledged or replaced.
class Banner : public Bar {
    Q_OBJECT

public:
    /// Yellow is kept for what bears on a patient's reading.
    enum class Tone : std::uint8_t { Notice, Caution };

    Banner();

    /// Replaces what it says. With no sentences it goes away.
    void announce(Tone tone, const QStringList& sentences);
    /// Adds a notice, and keeps a caution that has not been acknowledged.
    void add(const QString& sentence);

private:
    QStringList m_caution;
};

} // namespace sphygma::ui
