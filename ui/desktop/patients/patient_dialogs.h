#pragma once

#include "app/records/readings/chart.h"
#include "app/workflows/session/app_context.h"

#include <QCoreApplication>

class QWidget;

namespace sphygma::ui {

class FormDialog;

/// What can be done to a patient as a whole. Each opens a dialog and returns at once.
class PatientDialogs {
    Q_DECLARE_TR_FUNCTIONS(sphygma::ui::PatientDialogs)

public:
    /// `sought` is what found nobody: it is offered as the number or the name. The new patient is opened.
    static void add(QWidget& parent, workflows::AppContext& app, const QString& sought);
    static void edit(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void merge(QWidget& parent, workflows::AppContext& app, const records::Patient& survivor);
    static void exportWhole(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void erase(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void editTraits(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void addMedication(QWidget& parent, workflows::AppContext& app, const records::Patient& patient);
    static void withdrawMedication(QWidget& parent, workflows::AppContext& app, const records::Chart& chart);

    /// Adds a search and its list. The function that it gives refuses if nobody is chosen.
    static std::function<records::Patient()> addChooser(FormDialog& dialog, workflows::AppContext& app,
                                                        const QString& label);
    /// Of the patient's number, which is safe in a file's name and tells less than a name does.
    static QString fileNameFor(const records::Patient& patient, const QString& ending);

private:
    static std::function<records::Patient()> addDetails(FormDialog& dialog, const records::Patient& patient);
};

} // namespace sphygma::ui
