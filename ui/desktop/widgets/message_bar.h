#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

/// A coloured bar across the window with an icon, a message and buttons. It is hidden initially.
class MessageBar : public QFrame {
public:
    MessageBar();

    QString text() const;

protected:
    /// Blue is for notices, yellow for anything that affects a patient's reading, red for a patient alert, and cyan for
    /// a low-priority alarm.
    enum class Tint : std::uint8_t { Blue, Yellow, Red, Cyan };

    /// Shows the text. An empty text hides the bar.
    void setMessage(Tint tint, const QString& text);
    /// Draws the bar in its full colour. Toggling this makes it flash.
    void setHighlighted(bool highlighted);
    /// Announces the text through the screen reader.
    void announceToScreenReader(const QString& text);
    QPushButton* addButton(const char* name, const QString& text);

private:
    static const char* styleClassForTint(Tint tint);
    void updateIcon();

    QLabel* m_icon;
    QLabel* m_text;
    Tint m_tint = Tint::Blue;
};

} // namespace sphygma::ui
