#include "ui/desktop/widgets/banner.h"

#include <QPushButton>

namespace sphygma::ui {

Banner::Banner()
{
    connect(addButton("acknowledge", tr("O&K")), &QPushButton::clicked, this, &QWidget::hide);
}

void Banner::announce(Tone tone, const QStringList& sentences)
{
    constexpr qsizetype mostShown = 4;
    m_caution = tone == Tone::Caution ? sentences : QStringList();
    QStringList shown = sentences.mid(0, mostShown);
    if (const qsizetype more = sentences.size() - mostShown; more > 0)
        shown.back() += u' ' + tr("(%n more)", nullptr, static_cast<int>(more));
    say(tone == Tone::Caution ? Tint::Yellow : Tint::Blue, shown.join(u'\n'));
    speak(sentences.join(u' '));
}

void Banner::add(const QString& sentence)
{
    const QStringList caution = isHidden() ? QStringList() : m_caution;
    if (caution.contains(sentence)) return;
    announce(caution.isEmpty() ? Tone::Notice : Tone::Caution, caution + QStringList{sentence});
    m_caution = caution;
}

} // namespace sphygma::ui
