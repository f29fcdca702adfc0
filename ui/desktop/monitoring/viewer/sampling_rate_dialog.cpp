#include "ui/desktop/monitoring/viewer/sampling_rate_dialog.h"

#include "app/records/store/failure.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/input_parsing.h"

#include <QLineEdit>

namespace sphygma::ui {

void SamplingRateDialog::ask(QWidget& parent, const std::function<void(Hertz)>& onAccepted)
{
    auto* dialog = new FormDialog(parent, tr("Sampling rate"), tr("The table has no time column."),
                                  /*: Button (verb). */ tr("Open"));
    auto* rate = dialog->addLineEdit("samplingRate", tr("Samples per second"));
    dialog->openWithAction([rate, onAccepted] {
        const Hertz typed = records::unwrap(parseNumberInput(rate->text())).value_or(0);
        if (typed < 0.001 || typed > 1e6)
            records::throwError(ErrorKind::Invalid, Message::tr("Enter a sampling rate between 0.001 and 1000000 Hz."));
        onAccepted(typed);
    });
}

} // namespace sphygma::ui
