#include "ui/desktop/monitoring/viewer/beats_card.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>

namespace sphygma::ui {

BeatsCard::BeatsCard() : m_ecg(new QComboBox), m_pulse(new QComboBox)
{
    setLook(*this, "card");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(18, 9, 14, 9);
    m_heart = addTile("heartRate", tr("Heart rate, /min"));
    m_beats = addTile("beatCount", tr("Beats"));
    m_breathing = addTile("breathingRate", tr("Breathing, /min"));
    m_delay = addTile("delay", tr("Pulse arrival, ms"));

    auto* form = new QFormLayout;
    form->setFormAlignment(Qt::AlignVCenter);
    m_ecg->setObjectName("ecgChannel");
    m_pulse->setObjectName("pulseChannel");
    addField(*form, tr("&ECG"), m_ecg);
    addField(*form, tr("&Pulse"), m_pulse);
    row->addLayout(form);
    for (QComboBox* list : {m_ecg, m_pulse}) {
        list->setFixedWidth(150);
        connect(list, &QComboBox::activated, this, [this, list] {
            // One channel cannot be both.
            const auto nameIn = [list](const QComboBox* box) {
                return box != list && box->currentIndex() == list->currentIndex() ? ""
                                                                                  : box->currentText().toStdString();
            };
            emit channelsChosen({nameIn(m_ecg), nameIn(m_pulse), {}});
        });
    }
}

BeatsCard::Tile BeatsCard::addTile(const char* name, const QString& caption)
{
    const Tile tile{makeLabel("tile"), new ElidedLabel("small")};
    tile.value->setObjectName(QLatin1StringView(name));
    tile.value->setAccessibleDescription(caption);
    tile.detail->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* column = new QVBoxLayout;
    column->setSpacing(0);
    for (QLabel* line : {makeLabel("muted", caption), tile.value, tile.detail})
        column->addWidget(line);
    static_cast<QBoxLayout*>(layout())->addLayout(column, 1);
    return tile;
}

void BeatsCard::Tile::show(std::optional<double> number, const QString& words) const
{
    value->setText(number ? Wording::number(*number) : QStringLiteral("–"));
    value->setEnabled(number.has_value());
    detail->setText(words);
}

void BeatsCard::showBeats(const DrawnRecording& drawn, const beats::Analysis& analysis)
{
    const auto fill = [&drawn](QComboBox& list, const auto& found) {
        list.clear();
        list.setPlaceholderText(drawn.awaitsBeats ? tr("Searching…") : tr("None found"));
        for (const Channel& channel : drawn.recording().channels)
            list.addItem(Wording::channel(channel.name));
        list.setCurrentIndex(found ? static_cast<int>(found->channel) : -1);
    };
    fill(*m_ecg, drawn.detection.ecg);
    fill(*m_pulse, drawn.detection.pulse);
    if (drawn.awaitsBeats || !analysis.rates) {
        for (const Tile& tile : {m_heart, m_beats, m_breathing, m_delay})
            tile.show({}, {});
        m_heart.show({}, drawn.awaitsBeats ? tr("Finding the beats…  (Esc cancels)") : tr("No usable beats"));
        return;
    }

    using enum beats::BeatKind;
    const auto countOf = [&analysis](beats::BeatKind kind) {
        return std::ranges::count(analysis.beats, kind, &beats::Beat::kind);
    };
    const bool byEcg = !analysis.beats.empty();
    const Seconds hidden = (byEcg ? analysis.ecgFlaws : analysis.pulseFlaws).lengthFrom(beats::Flaw::Unreadable);
    m_heart.show(
        analysis.rates->heart,
        tr("Mean over %1 % of the time").arg(Wording::number(100 - 100 * hidden / drawn.recording().duration())));
    m_beats.show(real(byEcg ? analysis.beats.size() : analysis.pulses.size()),
                 byEcg ? tr("%1 premature (P), %2 aberrant (A)").arg(countOf(Premature)).arg(countOf(Aberrant))
                       : tr("From the pulse alone"));
    m_breathing.show(analysis.rates->breathing,
                     analysis.rates->breathing ? tr("Estimated from the beats") : tr("The beats show no clear rate"));
    m_delay.show(analysis.delay ? std::optional(1000 * *analysis.delay) : std::nullopt,
                 analysis.delay ? tr("With the monitor's own delay") : tr("It takes an ECG and its pulse"));
}

} // namespace sphygma::ui
