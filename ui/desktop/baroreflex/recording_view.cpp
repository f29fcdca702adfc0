#include "ui/desktop/baroreflex/recording_view.h"

#include "core/signal/pyramid.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/monitoring/viewer/drawn_recording.h"
#include "ui/desktop/plots/figure_view.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/record_wording.h"
#include "ui/presentation/text/reflex_wording.h"
#include "ui/presentation/text/wording.h"

#include <QGridLayout>
#include <QProgressBar>
#include <QPushButton>

namespace sphygma::ui {

RecordingView::RecordingView(workflows::RestingRecorder& recorder)
    : m_recorder(recorder),
      m_left(new SteadyLabel("live")),
      m_usable(new SteadyLabel("figure")),
      m_heartRate(new SteadyLabel("figure")),
      m_ecg(makeLabel("good")),
      m_pulse(makeLabel("good")),
      m_advice(new ElidedLabel("plain")),
      m_progress(new QProgressBar),
      m_signals(new FigureView)
{
    auto* plot = new QFrame;
    setLook(*plot, "card");
    auto* inner = new QVBoxLayout(plot);
    inner->setContentsMargins(20, 12, 14, 8);
    inner->addWidget(m_signals);
    m_signals->setEnabled(false);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(12);
    column->addWidget(makeCard());
    column->addWidget(plot, 1);
    // A stray Space must not end ten minutes' work.
    setFocusPolicy(Qt::ClickFocus);
    connect(&recorder, &workflows::RestingRecorder::updated, this, &RecordingView::follow);
}

QWidget* RecordingView::makeCard()
{
    auto* finish = makeButton("finishRest", tr("F&inish now"), "primary");
    auto* discard = makeButton("discardRest", tr("&Discard…"), "small");
    connect(finish, &QPushButton::clicked, &m_recorder, &workflows::RestingRecorder::finish);
    connect(discard, &QPushButton::clicked, this, &RecordingView::askToDiscard);
    m_usable->setObjectName("usableBeats");
    m_ecg->setObjectName("ecgQuality");
    m_pulse->setObjectName("pulseQuality");
    m_advice->setObjectName("restAdvice");
    m_progress->setAccessibleName(tr("Progress of the recording"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    m_progress->setRange(0, 1000);

    auto* card = new QFrame;
    setLook(*card, "card");
    auto* grid = new QGridLayout(card);
    grid->setContentsMargins(24, 12, 20, 14);
    grid->setHorizontalSpacing(44);
    int place = 0;
    for (const auto& [caption, number] :
         {std::pair(tr("Time left"), m_left), {tr("Usable beats"), m_usable}, {tr("Heart rate"), m_heartRate}}) {
        number->setAccessibleDescription(caption);
        number->setAlignment(Qt::AlignLeft);
        grid->addWidget(makeLabel("muted", caption), 0, place);
        grid->addWidget(number, 1, place++, 2, 1, Qt::AlignLeft | Qt::AlignVCenter);
    }
    grid->addWidget(makeLabel("muted", tr("Signals")), 0, place);
    grid->addWidget(m_ecg, 1, place, Qt::AlignLeft | Qt::AlignBottom);
    grid->addWidget(m_pulse, 2, place, Qt::AlignLeft | Qt::AlignTop);
    grid->setColumnMinimumWidth(1, 200);
    grid->setColumnStretch(place++, 1);
    grid->addWidget(finish, 0, place, 2, 1);
    grid->addWidget(discard, 2, place);
    grid->addWidget(m_advice, 3, 0, 1, -1);
    grid->addWidget(m_progress, 4, 0, 1, -1);
    return card;
}

void RecordingView::askToDiscard()
{
    auto* dialog = new FormDialog(*this, tr("Discard the recording"), tr("What has been recorded so far will be lost."),
                                  tr("Discard"));
    connect(&m_recorder, &workflows::RestingRecorder::taken, dialog, &QDialog::reject);
    dialog->openFor([this] { m_recorder.discard(); });
}

QString RecordingView::qualityOf(std::optional<beats::Flaw> flaw)
{
    if (!flaw) return tr("good");
    using enum beats::Flaw;
    switch (*flaw) {
    case Clipping: return tr("cut off");
    case Movement: return tr("movement");
    case Unreadable: return tr("no clear beats");
    case LeadOff: return tr("no contact");
    case Gap: return tr("samples lost");
    case Excluded: return {};
    }
    return {};
}

QString RecordingView::advice() const
{
    const auto& yield = m_recorder.yield();
    if (const auto problem = m_recorder.diskProblem())
        return tr("The recording is not reaching the disk. %1").arg(Wording::of(problem->message));
    if (m_recorder.recorded() == 0) return tr("Waiting for the box…");
    if (!yield) return tr("Looking at the signals…");
    if (!yield->nameConflicts.empty()) return Wording::of(yield->nameConflicts.front());
    if (yield->ecgFlaw == beats::Flaw::Gap) return tr("Samples are being lost. Check the cable of the box.");
    if (yield->ecgFlaw > beats::Flaw::Movement) return tr("Check the electrodes and their leads.");
    if (yield->pulseFlaw > beats::Flaw::Movement) return tr("Check the finger sensor, and that the hand is warm.");
    if (yield->ecgFlaw == beats::Flaw::Movement || yield->pulseFlaw == beats::Flaw::Movement)
        return tr("Ask the patient to keep still.");
    if (yield->fibrillates) return tr("The rhythm is irregular, so these beats cannot be used. Tell a physician.");
    return tr("All is well. The recording ends by itself.");
}

void RecordingView::follow()
{
    if (!m_recorder.running() || (!isVisible() && m_recorder.recorded() > 0)) return;
    const auto& yield = m_recorder.yield();
    const QString unknown = QStringLiteral("–");
    m_left->setText(Wording::minutesOf(std::ceil(m_recorder.duration() - m_recorder.recorded())));
    m_progress->setValue(static_cast<int>(m_progress->maximum() * m_recorder.recorded() / m_recorder.duration()));
    m_usable->setText(yield ? tr("%1 of %2").arg(yield->usable).arg(yield->intervals) : unknown);
    m_heartRate->setText(yield && yield->heartRate ? Wording::number(*yield->heartRate) : unknown);
    const auto showQuality = [&](QLabel& label, const QString& words, auto flaw) {
        const QString text = words.arg(yield ? qualityOf(*yield.*flaw) : unknown);
        if (text != label.text()) setLook(label, yield && *yield.*flaw ? "doubtful" : "good");
        label.setText(text);
    };
    showQuality(*m_ecg, tr("ECG: %1"), &baroreflex::Yield::ecgFlaw);
    showQuality(*m_pulse, tr("Pulse: %1"), &baroreflex::Yield::pulseFlaw);
    m_advice->setText(advice());
    m_signals->showFigure(latestSignals());
}

Figure RecordingView::latestSignals() const
{
    constexpr Seconds shown = 8;
    const device::Tape& tape = m_recorder.tape();
    const Recording blank = tape.from(SIZE_MAX);
    Figure figure{{}, {}, {}, tr("Time"), tr("s"), {0, shown}, {}, {}, {}};
    if (blank.channels.empty()) return figure;

    const Hertz rate = blank.channels.front().rate;
    const std::size_t first = backBy(tape.length(), nearestIndex(shown * rate));
    const Recording latest = tape.from(first);
    figure.range = {real(first) / rate, real(first) / rate + shown};
    for (const std::size_t index : beats::channelsToShow(blank)) {
        const Channel& channel = latest.channels[index];
        Trace trace{
            Wording::channel(channel.name), figure.panels.empty() ? Ink::Accent : Ink::Teal, Stroke::Fine, {}, {}};
        for (std::size_t i = 0; i < channel.samples.size(); ++i)
            trace.add({real(first + i) / rate, channel.samples[i]});
        figure.panels.push_back({trace.name, QString::fromStdString(channel.unit), 1, {trace}, {}});
        figure.panels.back().scale = scaleFor(Pyramid(channel.samples).extentOf(0, channel.samples.size()));
    }
    return figure;
}

} // namespace sphygma::ui
