#include "ui/desktop/widgets/notification_banner.h"

#include <QPushButton>

namespace sphygma::ui {

NotificationBanner::NotificationBanner()
{
    connect(addButton("acknowledge", tr("O&K")), &QPushButton::clicked, this, &QWidget::hide);
}

void NotificationBanner::setMessages(Level level, const QStringList& sentences)
{
    constexpr qsizetype maxShown = 4;
    m_caution = level == Level::Caution ? sentences : QStringList();
    QStringList shown = sentences.mid(0, maxShown);
    if (const qsizetype more = sentences.size() - maxShown; more > 0)
        //: The number of further messages that are not shown.
        shown.back() += u' ' + tr("(%n more)", nullptr, static_cast<int>(more));
    setMessage(level == Level::Caution ? Tint::Yellow : Tint::Blue, shown.join(u'\n'));
    announceToScreenReader(sentences.join(u' '));
}

void NotificationBanner::addNotice(const QString& sentence)
{
    const QStringList caution = isHidden() ? QStringList() : m_caution;
    if (caution.contains(sentence)) return;
    setMessages(caution.isEmpty() ? Level::Notice : Level::Caution, caution + QStringList{sentence});
    m_caution = caution;
}

} // namespace sphygma::ui
