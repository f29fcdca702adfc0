#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace sphygma::ui {

/// A tinted line across the window: an icon, a few sentences, and buttons. It starts hidden.
class Bar : public QFrame {
public:
    Bar();

    QString text() const;

protected:
    /// Yellow is kept for what bears on a patient's reading, red for a patient's alert, and cyan for a lesser alarm.
    enum class Tint : std::uint8_t { Blue, Yellow, Red, Cyan };

    /// With no text it goes away.
    void say(Tint tint, const QString& text);
    /// In its full colour, for flashing.
    void setLit(bool lit);
    /// Has a screen reader speak it.
    void speak(const QString& text);
    QPushButton* addButton(const char* name, const QString& text);

private:
    static const char* tintLook(Tint tint);
    void drawIcon();

    QLabel* m_icon;
    QLabel* m_text;
    Tint m_tint = Tint::Blue;
};

} // namespace sphygma::ui
