#include "ui/desktop/monitoring/viewer/rate_dialog.h"

#include "app/records/store/failure.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/desktop/widgets/typed_values.h"

#include <QLineEdit>

namespace sphygma::ui {

void RateDialog::ask(QWidget& parent, const std::function<void(Hertz)>& given)
{
    auto* dialog = new FormDialog(parent, tr("Sampling rate"), tr("The table has no time column."), tr("Open"));
    auto* rate = dialog->addLine("samplingRate", tr("Samples a second"));
    dialog->openFor([rate, given] {
        const Hertz typed = records::must(numberTyped(rate->text())).value_or(0);
        if (typed < 0.001 || typed > 1e6)
            records::refuse(ErrorKind::Invalid, Message::tr("Give a rate from 0.001 to 1000000."));
        given(typed);
    });
}

} // namespace sphygma::ui
