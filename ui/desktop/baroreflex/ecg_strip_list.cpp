#include "ui/desktop/baroreflex/ecg_strip_list.h"

#include "ui/desktop/widgets/style.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/figures/ecg_paper.h"
#include "ui/presentation/text/rhythm_formatter.h"

#include <QAbstractButton>
#include <QPainter>
#include <QVBoxLayout>

namespace sphygma::ui {
namespace {

class EcgStripButton : public QAbstractButton {
public:
    explicit EcgStripButton(beats::EcgStrip strip) : m_strip(std::move(strip))
    {
        setObjectName("ecgStrip");
        setAccessibleName(RhythmFormatter::describeStrip(m_strip));
        setCursor(Qt::PointingHandCursor);
        setFixedHeight(qRound(EcgPaper::stripHeightMillimetres * pixelsPerMillimetre(*this)));
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const Palette& colours = themePalette(currentTheme());
        QPainter painter(this);
        if (hasFocus()) painter.fillRect(QRect(0, 0, 3, height()), colours.accent);
        EcgPaper::drawStrip(painter, rect().adjusted(8, 0, 0, 0), m_strip, pixelsPerMillimetre(*this), colours);
    }

private:
    beats::EcgStrip m_strip;
};

} // namespace

EcgStripList::EcgStripList()
{
    setAccessibleName(tr("ECG strips"));
    setFrameShape(NoFrame);
    setWidgetResizable(true);
}

void EcgStripList::showStrips(const QString& note, std::span<const beats::EcgStrip> strips)
{
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* column = new QVBoxLayout(card);
    column->setSpacing(4);
    QLabel* label = makeLabel("small", note);
    label->setWordWrap(true);
    label->setIndent(8);
    column->addWidget(label);
    for (const beats::EcgStrip& strip : strips) {
        auto* button = new EcgStripButton(strip);
        const Seconds time = std::clamp(strip.finding.from, strip.signal.start, strip.signal.end());
        connect(button, &QAbstractButton::clicked, this, [this, time] { emit stripClicked(time); });
        column->addWidget(button);
    }
    column->addStretch();
    setWidget(card);
}

} // namespace sphygma::ui
