#pragma once

#include "core/clinical/categories.h"

#include <QLabel>

#include <functional>

class QFormLayout;
class QPushButton;
class QStackedWidget;

// Small parts that every page is made of. A `look` is a class in resources/styles/window.qss.
namespace sphygma::ui {

/// Changes how the style sheet draws a widget.
void setLook(QWidget& widget, const char* look);
/// After a change of a property by which the style sheet picks it.
void repolish(QWidget& widget);

/// For words that name a category or a finding.
const char* lookOf(clinical::Severity severity);

/// Shows its text as it is, never as markup.
QLabel* makeLabel(const char* look, const QString& text = {});

/// Qt would read the bare text as markup.
QString toolTipOf(const QString& text);

QPushButton* makeButton(const char* name, const QString& text, const char* look = "plain");

/// A line of text that gives way, with an ellipsis, where there is no room for it.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* look);

    QSize minimumSizeHint() const override;

protected:
    /// Its tool tip is the whole text.
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

/// A number that keeps changing. Every digit gets the same width, so that nothing jumps.
class SteadyLabel : public QLabel {
public:
    explicit SteadyLabel(const char* look);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int widthOf(QChar character) const;
    int textWidth() const;
};

/// Makes a card of labelled fields.
QFormLayout& makeFormCard(QWidget& card);
void addField(QFormLayout& form, const QString& label, QWidget* field);
/// A card with the `parts` under each other. Tables and plots take the height that is left.
QFrame* makeCardOf(std::initializer_list<QWidget*> parts);
/// A heading, and buttons at the end of its row.
QWidget* makeRowOf(QWidget* heading, std::initializer_list<QWidget*> buttons);

/// Brings one of a page's views to the front, and gives it the focus if the page is in sight.
void showView(QStackedWidget& page, QWidget& view);

} // namespace sphygma::ui
