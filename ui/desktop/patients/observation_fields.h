#pragma once

#include "core/clinical/observations.h"
#include "ui/desktop/common/form_dialog.h"

class QCheckBox;

namespace sphygma::ui {

/// The fields for the vital signs other than blood pressure, as a compact grid in a dialog.
class ObservationFields : public QWidget {
    Q_OBJECT

public:
    /// Adds the fields to the dialog, filled with `initial`.
    ObservationFields(FormDialog& dialog, const clinical::Observations& initial);

    /// Shows the value of a connected oximeter on a button, which enters it. See `SpotOximetry`.
    void offerOximeter(workflows::AppContext& app, const QString& acquisitionUnit);

    /// Returns what was entered, without a pulse rate. Throws `records::Failure`, and marks the field, if a value is
    /// impossible.
    clinical::Observations entered() const;

private:
    using Member = std::optional<double> clinical::Observations::*;

    FormDialog& m_dialog;
    clinical::Observations m_initial;
    std::vector<std::pair<Member, QLineEdit*>> m_numbers;
    EnumComboBox<clinical::Consciousness>* m_consciousness;
    QCheckBox* m_oxygen;
};

} // namespace sphygma::ui
