#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QEvent>
#include <QFormLayout>
#include <QPainter>
#include <QPushButton>
#include <QStackedWidget>
#include <QStyle>
#include <QTextDocument>

namespace sphygma::ui {
namespace {

void initPlainLabel(QLabel& label, const char* styleClass)
{
    label.setTextFormat(Qt::PlainText);
    setStyleClass(label, styleClass);
}

} // namespace

void setStyleClass(QWidget& widget, const char* styleClass)
{
    if (widget.property("look") == QLatin1StringView(styleClass)) return;
    widget.setProperty("look", QString::fromLatin1(styleClass));
    repolish(widget);
}

void repolish(QWidget& widget)
{
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
    widget.update();
}

const char* severityStyleClass(clinical::Severity severity)
{
    using enum clinical::Severity;
    switch (severity) {
    case Fine: return "fine";
    case Raised: return "raised";
    case High:
    case VeryHigh: return "high";
    }
    return {};
}

QLabel* makeLabel(const char* styleClass, const QString& text)
{
    auto* label = new QLabel(text);
    initPlainLabel(*label, styleClass);
    return label;
}

QString toPlainToolTip(const QString& text)
{
    return Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QPushButton* makeButton(const char* name, const QString& text, const char* styleClass)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setFocusPolicy(Qt::TabFocus);
    setStyleClass(*button, styleClass);
    return button;
}

ElidedLabel::ElidedLabel(const char* styleClass)
{
    initPlainLabel(*this, styleClass);
}

QSize ElidedLabel::minimumSizeHint() const
{
    return {0, QLabel::minimumSizeHint().height()};
}

bool ElidedLabel::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) setToolTip(sizeHint().width() > width() ? toPlainToolTip(text()) : QString());
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideMiddle, contentsRect().width() + 2));
}

TabularNumberLabel::TabularNumberLabel(const char* styleClass)
{
    initPlainLabel(*this, styleClass);
    setAlignment(Qt::AlignRight);
}

QSize TabularNumberLabel::sizeHint() const
{
    return {std::max(textWidth(), 3 * characterWidth(u'0')), QLabel::sizeHint().height()};
}

void TabularNumberLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    int left = alignment().testFlag(Qt::AlignRight) ? width() - textWidth() : 0;
    for (const QChar character : text()) {
        painter.drawText(QRect(left, 0, characterWidth(character), height()), Qt::AlignCenter | Qt::TextDontClip,
                         character);
        left += characterWidth(character);
    }
}

int TabularNumberLabel::characterWidth(QChar character) const
{
    return fontMetrics().horizontalAdvance(character.isDigit() ? QChar(u'0') : character);
}

int TabularNumberLabel::textWidth() const
{
    int total = 0;
    for (const QChar character : text())
        total += characterWidth(character);
    return total;
}

QFormLayout& makeFormCard(QWidget& card)
{
    setStyleClass(card, "card");
    auto* form = new QFormLayout(&card);
    form->setContentsMargins(16, 10, 16, 10);
    form->setHorizontalSpacing(12);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return *form;
}

void addField(QFormLayout& form, const QString& label, QWidget* field)
{
    form.addRow(label, field);
    form.labelForField(field)->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
    form.labelForField(field)->setMinimumWidth(78);
    if (auto* list = qobject_cast<QComboBox*>(field))
        list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
}

void showView(QStackedWidget& page, QWidget& view)
{
    if (&view == page.currentWidget() && page.focusProxy() != nullptr) return;
    page.setCurrentWidget(&view);
    page.setFocusProxy(&view);
    if (page.isVisible()) view.setFocus();
}

QFrame* makeColumnCard(std::initializer_list<QWidget*> parts)
{
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* column = new QVBoxLayout(card);
    for (QWidget* part : parts)
        column->addWidget(part, part->focusPolicy() == Qt::NoFocus ? 0 : 1);
    return card;
}

QWidget* makeTitleRow(QWidget* heading, std::initializer_list<QWidget*> buttons)
{
    auto* container = new QWidget;
    auto* row = new QHBoxLayout(container);
    row->setContentsMargins({});
    row->addWidget(heading, 1);
    for (QWidget* button : buttons)
        row->addWidget(button);
    return container;
}

} // namespace sphygma::ui
