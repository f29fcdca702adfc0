#include "ui/desktop/monitoring/viewer/beat_summary_card.h"

#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QFormLayout>

namespace sphygma::ui {

BeatSummaryCard::BeatSummaryCard() : m_ecgChannel(new QComboBox), m_ppgChannel(new QComboBox)
{
    setStyleClass(*this, "card");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(18, 9, 14, 9);
    m_heartRate = addTile("heartRate", tr("Heart rate, bpm"));
    //: The number of heartbeats.
    m_beatCount = addTile("beatCount", tr("Beats"));
    m_respiratoryRate = addTile("breathingRate", tr("Respiratory rate, /min"));
    //: Pulse arrival time, from the R peak to the foot of the pulse wave.
    m_pulseArrivalTime = addTile("delay", tr("PAT to pulse foot, ms"));

    auto* form = new QFormLayout;
    form->setFormAlignment(Qt::AlignVCenter);
    m_ecgChannel->setObjectName("ecgChannel");
    m_ppgChannel->setObjectName("pulseChannel");
    addField(*form, tr("&ECG"), m_ecgChannel);
    //: The photoplethysmogram channel.
    addField(*form, tr("&PPG"), m_ppgChannel);
    row->addLayout(form);
    for (QComboBox* list : {m_ecgChannel, m_ppgChannel}) {
        list->setFixedWidth(150);
        connect(list, &QComboBox::activated, this, [this, list] {
            // One channel cannot be both the ECG and the PPG, so the other list gives it up.
            const auto nameIn = [list](const QComboBox* box) {
                return box != list && box->currentIndex() == list->currentIndex() ? ""
                                                                                  : box->currentText().toStdString();
            };
            emit channelsSelected({nameIn(m_ecgChannel), nameIn(m_ppgChannel), {}});
        });
    }
}

BeatSummaryCard::Tile BeatSummaryCard::addTile(const char* name, const QString& caption)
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

void BeatSummaryCard::Tile::show(std::optional<double> number, const QString& detailText) const
{
    value->setText(number ? Formatter::number(*number) : QStringLiteral("–"));
    value->setEnabled(number.has_value());
    detail->setText(detailText);
}

void BeatSummaryCard::showBeats(const DisplayRecording& drawn, const beats::BeatAnalysis& analysis)
{
    const auto fill = [&drawn](QComboBox& list, const auto& found) {
        list.clear();
        list.setPlaceholderText(drawn.isDetectionPending ? tr("Searching…")
                                                         : /*: No suitable channel was found. */ tr("None found"));
        for (const Channel& channel : drawn.recording().channels)
            list.addItem(Formatter::channelDisplayName(channel.name));
        list.setCurrentIndex(found ? static_cast<int>(found->channel) : -1);
    };
    fill(*m_ecgChannel, drawn.detection.ecg);
    fill(*m_ppgChannel, drawn.detection.pulse);
    if (drawn.isDetectionPending || !analysis.rates) {
        for (const Tile& tile : {m_heartRate, m_beatCount, m_respiratoryRate, m_pulseArrivalTime})
            tile.show({}, {});
        m_heartRate.show({}, drawn.isDetectionPending ? tr("Detecting beats…  (Esc cancels)") : tr("No usable beats"));
        return;
    }

    using enum beats::BeatKind;
    const auto countBeats = [&analysis](beats::BeatKind kind) {
        return std::ranges::count(analysis.beats, kind, &beats::Beat::kind);
    };
    const bool hasEcgBeats = !analysis.beats.empty();
    const Seconds unusableTime =
        (hasEcgBeats ? analysis.ecgFlaws : analysis.pulseFlaws).totalDuration(beats::Artifact::Unreadable);
    m_heartRate.show(analysis.rates->heart,
                     //: %1 is the percentage of the recording with a usable signal.
                     tr("Mean over %1 % of the time")
                         .arg(Formatter::number(100 - 100 * unusableTime / drawn.recording().duration())));
    m_beatCount.show(
        toDouble(hasEcgBeats ? analysis.beats.size() : analysis.pulses.size()),
        //: Numbers of supraventricular, ventricular and unclassified beats.
        hasEcgBeats
            ? tr("%1 S, %2 V, %3 Q").arg(countBeats(Premature)).arg(countBeats(Aberrant)).arg(countBeats(LowConfidence))
            : tr("From the PPG only"));
    m_respiratoryRate.show(analysis.rates->breathing,
                           analysis.rates->breathing
                               ? tr("Estimated from the beats")
                               : /*: No respiratory rate could be estimated. */ tr("No clear rate detected"));
    m_pulseArrivalTime.show(analysis.delay ? std::optional(1000 * *analysis.delay) : std::nullopt,
                            //: The recording monitor may delay the PPG relative to the ECG.
                            analysis.delay ? tr("Includes the monitor's delay") : tr("Requires matching ECG and PPG"));
}

} // namespace sphygma::ui
