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

void dress(QLabel& label, const char* look)
{
    label.setTextFormat(Qt::PlainText);
    setLook(label, look);
}

} // namespace

void setLook(QWidget& widget, const char* look)
{
    if (widget.property("look") == QLatin1StringView(look)) return;
    widget.setProperty("look", QString::fromLatin1(look));
    repolish(widget);
}

void repolish(QWidget& widget)
{
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
    widget.update();
}

const char* lookOf(clinical::Severity severity)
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

QLabel* makeLabel(const char* look, const QString& text)
{
    auto* label = new QLabel(text);
    dress(*label, look);
    return label;
}

QString toolTipOf(const QString& text)
{
    return Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
}

QPushButton* makeButton(const char* name, const QString& text, const char* look)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setFocusPolicy(Qt::TabFocus);
    setLook(*button, look);
    return button;
}

ElidedLabel::ElidedLabel(const char* look)
{
    dress(*this, look);
}

QSize ElidedLabel::minimumSizeHint() const
{
    return {0, QLabel::minimumSizeHint().height()};
}

bool ElidedLabel::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip) setToolTip(sizeHint().width() > width() ? toolTipOf(text()) : QString());
    return QLabel::event(event);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideMiddle, contentsRect().width() + 2));
}

SteadyLabel::SteadyLabel(const char* look)
{
    dress(*this, look);
    setAlignment(Qt::AlignRight);
}

QSize SteadyLabel::sizeHint() const
{
    return {std::max(textWidth(), 3 * widthOf(u'0')), QLabel::sizeHint().height()};
}

void SteadyLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    int left = alignment().testFlag(Qt::AlignRight) ? width() - textWidth() : 0;
    for (const QChar character : text()) {
        painter.drawText(QRect(left, 0, widthOf(character), height()), Qt::AlignCenter | Qt::TextDontClip, character);
        left += widthOf(character);
    }
}

int SteadyLabel::widthOf(QChar character) const
{
    return fontMetrics().horizontalAdvance(character.isDigit() ? QChar(u'0') : character);
}

int SteadyLabel::textWidth() const
{
    int total = 0;
    for (const QChar character : text())
        total += widthOf(character);
    return total;
}

QFormLayout& makeFormCard(QWidget& card)
{
    setLook(card, "card");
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

QFrame* makeCardOf(std::initializer_list<QWidget*> parts)
{
    auto* card = new QFrame;
    setLook(*card, "card");
    auto* column = new QVBoxLayout(card);
    for (QWidget* part : parts)
        column->addWidget(part, part->focusPolicy() == Qt::NoFocus ? 0 : 1);
    return card;
}

QWidget* makeRowOf(QWidget* heading, std::initializer_list<QWidget*> buttons)
{
    auto* whole = new QWidget;
    auto* row = new QHBoxLayout(whole);
    row->setContentsMargins({});
    row->addWidget(heading, 1);
    for (QWidget* button : buttons)
        row->addWidget(button);
    return whole;
}

} // namespace sphygma::ui
