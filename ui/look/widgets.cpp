#include "ui/look/widgets.h"

#include <QFileDialog>
#include <QPainter>
#include <QPushButton>
#include <QStyle>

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
    widget.setProperty("look", QString::fromLatin1(look));
    widget.style()->unpolish(&widget);
    widget.style()->polish(&widget);
}

QLabel* makeLabel(const char* look, const QString& text)
{
    auto* label = new QLabel(text);
    dress(*label, look);
    return label;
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

void ElidedLabel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.drawText(contentsRect(), static_cast<int>(alignment()),
                     fontMetrics().elidedText(text(), Qt::ElideMiddle, contentsRect().width() + 2));
}

void askForFile(QWidget& parent, const FileRequest& request, const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(&parent, request.title, request.folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(request.filters);
    if (request.suggestedName.isEmpty()) {
        dialog->setFileMode(QFileDialog::ExistingFile);
    } else {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(QFileInfo(request.suggestedName).suffix());
        dialog->selectFile(request.suggestedName);
    }
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, chosen);
    dialog->open();
}

} // namespace sphygma::ui
