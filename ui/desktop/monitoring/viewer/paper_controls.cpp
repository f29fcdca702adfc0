#include "ui/desktop/monitoring/viewer/paper_controls.h"

#include "core/signal/unit_names.h"
#include "ui/desktop/monitoring/viewer/multichannel_view.h"

#include <QComboBox>
#include <QHBoxLayout>

namespace sphygma::ui {
namespace {

constexpr std::array<MillimetresPerSecond, 5> paperSpeeds{6.25, 12.5, 25, 50, 100};
constexpr std::array<MillimetresPerMillivolt, 5> paperGains{2.5, 5, 10, 20, 40};

} // namespace

PaperControls::PaperControls(const ViewerState& state, MultichannelView& view)
{
    auto* speed = new QComboBox;
    speed->setObjectName("paperSpeed");
    speed->setAccessibleName(tr("Paper speed"));
    for (const MillimetresPerSecond each : paperSpeeds)
        speed->addItem(EcgPaper::formatSpeed(each), each);
    auto* gain = new QComboBox;
    gain->setObjectName("paperGain");
    gain->setAccessibleName(tr("ECG gain"));
    for (const MillimetresPerMillivolt each : paperGains)
        gain->addItem(EcgPaper::formatGain(each), each);
    //: The ECG is scaled to fill its lane.
    gain->addItem(tr("Fit to lane"));
    gain->setCurrentIndex(gain->findData(standardPaperGain));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(5);
    for (QComboBox* list : {speed, gain}) {
        list->setMinimumWidth(130);
        row->addWidget(list);
    }

    connect(speed, &QComboBox::activated, &view,
            [speed, &view] { view.setPaperSpeed(speed->currentData().toDouble()); });
    connect(gain, &QComboBox::currentIndexChanged, &view, [gain, &view] {
        view.setPaperGain(gain->currentData().isValid() ? std::optional(gain->currentData().toDouble()) : std::nullopt);
    });
    connect(&state, &ViewerState::changed, this, [speed, gain, &state, &view] {
        // After zooming, the list shows the speed that has resulted.
        const QString current = EcgPaper::formatSpeed(view.paperSpeed());
        speed->setPlaceholderText(current);
        speed->setCurrentIndex(speed->findText(current));
        speed->update();
        const auto& drawn = state.displayRecording();
        gain->setVisible(drawn && drawn->detection.ecg && unitsPerMillivolt(drawn->detection.ecgLeads().front()->unit));
    });
}

} // namespace sphygma::ui
