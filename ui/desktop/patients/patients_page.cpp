#include "ui/desktop/patients/patients_page.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/common/print_preview.h"
#include "ui/desktop/patients/chart_view.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/patient_import_dialog.h"
#include "ui/desktop/patients/patient_list.h"
#include "ui/desktop/patients/worklist_view.h"
#include "ui/desktop/widgets/file_dialog.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

PatientsPage::PatientsPage(workflows::AppContext& app)
    : Page({tr("Patie&nts"), tr("Patients"), QStringLiteral("patients"), QStringLiteral("guide/patients.md")}),
      m_app(app),
      m_list(new PatientList(app)),
      m_worklist(new WorklistView(app)),
      m_summary(makeLabel("body")),
      m_backToChart(makeButton("backToChart", tr("Back to the &chart"))),
      m_import(makeButton("importPatients", tr("&Import list…"))),
      m_add(makeButton("newPatient", tr("Ne&w patient…"), "primary")),
      m_retry(makeButton("reopen", tr("T&ry again"), "primary")),
      m_chart(new ChartView(app)),
      m_ehrSearch(app)
{
    setContent(m_views);
    m_views->addWidget(makeListCard());
    m_views->addWidget(m_chart);
    const auto openSelected = [this] {
        if (const auto patient = m_list->selectedPatient()) openPatient(patient->key);
    };
    connect(m_list, &PatientList::rowActivated, this, openSelected);
    connect(m_list, &PatientList::matchesChanged, this, &PatientsPage::updateSummary);
    connect(m_add, &QPushButton::clicked, this, [this] { PatientDialogs::add(*this, m_app, m_searchText); });
    connect(m_worklist, &WorklistView::patientChosen, this, &PatientsPage::openPatient);
    connect(m_backToChart, &QPushButton::clicked, this, [this] { setPrefersWorklist(false); });
    connect(m_import, &QPushButton::clicked, this, &PatientsPage::promptForPatientList);
    connect(&app.patient, &workflows::CurrentPatient::notIdentified, &m_ehrSearch, &EhrPatientSearch::start);
    connect(&m_ehrSearch, &EhrPatientSearch::found, this, [this](const records::Patient& patient) {
        PatientDialogs::addPrefilled(*this, m_app, patient, tr("Found in the EHR. Check the details with the patient."))
            ->disableDefaultButtons();
    });
    addPrintShortcut(*m_list, [this] { new PrintPreviewDialog(*this, m_app, {makePrintableTable(m_app, *m_list)}); });
    connect(m_retry, &QPushButton::clicked, &app.session, &workflows::Session::refresh);
    connect(&app.session, &workflows::Session::accessChanged, this, &PatientsPage::updateView);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, [this] { setPrefersWorklist(false); });
    updateView();
}

QWidget* PatientsPage::makeListCard()
{
    m_summary->setObjectName("found");
    m_summary->setWordWrap(true);
    auto* top = new QHBoxLayout;
    top->addWidget(m_summary, 1);
    top->addWidget(m_backToChart);
    top->addWidget(m_import);
    top->addWidget(m_add);
    top->addWidget(m_retry);
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(20, 14, 20, 14);
    column->setSpacing(10);
    column->addLayout(top);
    column->addWidget(m_list, 1);
    column->addWidget(m_worklist, 1);
    return card;
}

void PatientsPage::search(const QString& text)
{
    if (m_app.devices.isBusy() && !text.isEmpty()) return;
    m_searchText = text;
    m_ehrSearch.cancel();
    updateView();
    if (!text.isEmpty()) emit showRequested();
}

void PatientsPage::focusFirstMatch()
{
    if (m_worklist->isVisible()) m_worklist->setFocus();
    if (m_list->matches().patients.empty() || !m_list->isVisible()) return;
    m_list->setFocus();
    m_list->selectFirstRow();
}

Heading PatientsPage::heading() const
{
    return {{}, {}, m_app.session.preferences().demo ? Origin::Simulated : Origin::Recorded};
}

void PatientsPage::prepareForNavigation()
{
    setPrefersWorklist(true);
}

void PatientsPage::setPrefersWorklist(bool prefers)
{
    const bool hadFocus = isAncestorOf(focusWidget()) && focusWidget()->hasFocus();
    m_prefersWorklist = prefers;
    updateView();
    if (hadFocus) setFocus();
}

void PatientsPage::openPatient(records::PatientKey patient)
{
    // During a measurement the open patient cannot be opened anew, but their chart can be shown.
    if (m_app.patient.isOpen(patient) && m_searchText.isEmpty())
        setPrefersWorklist(false);
    else
        m_app.patient.open(patient);
}

void PatientsPage::promptForPatientList()
{
    openFileDialog(*this,
                   {tr("Import patient list"), {}, {tr("Lists (*.csv *.tsv *.txt *.xlsx)"), tr("All files (*)")}, {}},
                   [this](const QString& file) { new PatientImportDialog(*this, m_app, file); });
}

void PatientsPage::updateView()
{
    const bool hasPatientAccess = m_app.session.hasRight(records::Permission::PatientCare);
    const bool isSearching = !m_searchText.isEmpty();
    const bool showsChart = m_app.patient.chart() && !isSearching && !m_prefersWorklist;
    m_worklist->setVisible(hasPatientAccess && !isSearching);
    m_list->setVisible(m_worklist->isHidden());
    m_backToChart->setVisible(m_app.patient.chart() && !isSearching);
    m_views->setCurrentIndex(showsChart ? 1 : 0);
    QWidget* list = m_worklist->isHidden() ? static_cast<QWidget*>(m_list) : m_worklist;
    m_views->setFocusProxy(showsChart ? m_chart : list);
    if (hasPatientAccess && isSearching)
        m_list->search(m_searchText);
    else
        m_list->clearSearch();
}

void PatientsPage::updateSummary()
{
    const bool hasPatientAccess = m_app.session.hasRight(records::Permission::PatientCare);
    const records::PatientMatches& matches = m_list->matches();
    m_add->setVisible(hasPatientAccess);
    m_import->setVisible(hasPatientAccess);
    m_retry->setVisible(m_app.session.access() == workflows::Session::Access::Unavailable);
    if (m_app.session.access() == workflows::Session::Access::Unavailable)
        //: %1 is the error message.
        m_summary->setText(tr("The database cannot be opened, so nothing will be saved. %1")
                               .arg(Formatter::formatMessage(m_app.session.lastError()->message)));
    else if (!m_app.session.user())
        m_summary->setText(m_app.session.access() == workflows::Session::Access::None ? tr("No database is open.")
                                                                                      : tr("Opening…"));
    else if (!hasPatientAccess)
        m_summary->setText(tr("Technician accounts have no access to patient data."));
    else if (m_list->searchText().isEmpty())
        m_summary->setText(tr("Scan a wristband, or type a name, a patient ID or a date of birth."));
    else if (matches.patients.empty())
        m_summary->setText(
            tr("No patient matches \"%1\". Check the spelling or add a new patient.").arg(m_list->searchText()));
    else if (matches.hasMore)
        m_summary->setText(tr("Showing the first %n patients. Enter a name or patient ID, or scan a wristband.",
                              nullptr, static_cast<int>(matches.patients.size())));
    else
        m_summary->setText(
            tr("Enter a name or patient ID, or scan a wristband. Press Enter or double-click to open a patient."));
}

} // namespace sphygma::ui
