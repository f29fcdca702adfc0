#pragma once

#include "core/clinical/categories.h"

#include <QLabel>

#include <functional>

class QFormLayout;
class QPushButton;
class QStackedWidget;

// Small widgets and helpers that all pages use. A `styleClass` is a value of the "look" property, by which
// resources/styles/window.qss selects widgets.
namespace sphygma::ui {

/// Sets the style class by which the style sheet draws the widget.
void setStyleClass(QWidget& widget, const char* styleClass);
/// Reapplies the style sheet after a property that its selectors use has changed.
void repolish(QWidget& widget);

/// Returns the style class that colours text by its clinical severity.
const char* severityStyleClass(clinical::Severity severity);

/// Makes a label that shows its text as plain text, never as rich text.
QLabel* makeLabel(const char* styleClass, const QString& text = {});

/// Escapes plain text for a tooltip, which Qt could otherwise interpret as rich text.
QString toPlainToolTip(const QString& text);

QPushButton* makeButton(const char* name, const QString& text, const char* styleClass = "plain");

/// A single-line label that elides its text when there is not enough room.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* styleClass);

    QSize minimumSizeHint() const override;

protected:
    /// Shows the full text as a tooltip when it is elided.
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

/// A label for a number that keeps changing. Every digit gets the same width (tabular figures), so that the text does
/// not jitter.
class TabularNumberLabel : public QLabel {
public:
    explicit TabularNumberLabel(const char* styleClass);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int characterWidth(QChar character) const;
    int textWidth() const;
};

/// Styles the widget as a card and gives it a form layout.
QFormLayout& makeFormCard(QWidget& card);
void addField(QFormLayout& form, const QString& label, QWidget* field);
/// Makes a card with the `parts` stacked vertically. Focusable parts, such as tables and plots, take the remaining
/// height.
QFrame* makeColumnCard(std::initializer_list<QWidget*> parts);
/// Makes a row with a heading on the left and buttons on the right.
QWidget* makeTitleRow(QWidget* heading, std::initializer_list<QWidget*> buttons);

/// Makes `view` the current widget of the stack, and gives it the focus if the stack is visible.
void showView(QStackedWidget& page, QWidget& view);

} // namespace sphygma::ui
