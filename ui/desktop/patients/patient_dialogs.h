#pragma once

#include "app/records/readings/patient_chart.h"
#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

class FormDialog;

/// Dialogs that add, edit, merge, export or erase a patient. Each opens its dialog and returns without blocking.
class PatientDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PatientDialogs)

public:
    /// Adds a patient and opens them. `searchText` is the search that had no match, and prefills the patient ID or the
    /// family name.
    static void add(QWidget& parent, workflows::AppContext& app, const QString& searchText);
    /// The same with given details. `about` says where they come from.
    static FormDialog* addPrefilled(QWidget& parent, workflows::AppContext& app, const records::Patient& prefilled,
                                    const QString& about);
    static void edit(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void merge(QWidget& parent, workflows::AppContext& app, const records::Patient& survivor);
    static void exportRecord(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void erase(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void editCharacteristics(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void addMedication(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void withdrawMedication(QWidget& parent, workflows::AppContext& app, const records::PatientChart& chart);

    /// Adds a search field and a list of patients to the dialog. The returned function gives the selected patient, or
    /// throws `records::Failure` if there is none.
    static std::function<records::Patient()> addPatientSelector(FormDialog& dialog, workflows::AppContext& app,
                                                                const QString& label);
    /// Builds a file name from the patient ID, which is easy to make safe for a file name and reveals less than the
    /// patient's name.
    static QString makeFileName(const records::Patient& patient, const QString& suffix);

private:
    static std::function<records::Patient()> addDetailFields(FormDialog& dialog, const records::Patient& patient,
                                                             QDate today);
};

} // namespace sphygma::ui
