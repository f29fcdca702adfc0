#include "ui/desktop/patients/patients_page.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/patients/chart_view.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/patient_list.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/formatter.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

PatientsPage::PatientsPage(workflows::AppContext& app)
    : Page({tr("Patie&nts"), tr("Patients"), QStringLiteral("patients"), QStringLiteral("guide/patients.md")}),
      m_app(app),
      m_list(new PatientList(app)),
      m_summary(makeLabel("body")),
      m_add(makeButton("newPatient", tr("Ne&w patient…"), "primary")),
      m_retry(makeButton("reopen", tr("T&ry again"), "primary")),
      m_chart(new ChartView(app))
{
    setContent(m_views);
    m_views->addWidget(makeListCard());
    m_views->addWidget(m_chart);
    const auto openSelected = [this] {
        if (const auto patient = m_list->selectedPatient()) m_app.patient.open(patient->key);
    };
    connect(m_list, &PatientList::rowActivated, this, openSelected);
    connect(m_list, &PatientList::matchesChanged, this, &PatientsPage::updateSummary);
    connect(m_add, &QPushButton::clicked, this, [this] { PatientDialogs::add(*this, m_app, m_searchText); });
    connect(m_retry, &QPushButton::clicked, &app.session, &workflows::Session::refresh);
    connect(&app.session, &workflows::Session::accessChanged, this, &PatientsPage::updateView);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &PatientsPage::updateView);
    updateView();
}

QWidget* PatientsPage::makeListCard()
{
    m_summary->setObjectName("found");
    m_summary->setWordWrap(true);
    auto* top = new QHBoxLayout;
    top->addWidget(m_summary, 1);
    top->addWidget(m_add);
    top->addWidget(m_retry);
    auto* card = new QFrame;
    setStyleClass(*card, "card");
    auto* column = new QVBoxLayout(card);
    column->setContentsMargins(20, 14, 20, 14);
    column->setSpacing(10);
    column->addLayout(top);
    column->addWidget(m_list, 1);
    return card;
}

void PatientsPage::search(const QString& text)
{
    if (m_app.devices.isBusy() && !text.isEmpty()) return;
    m_searchText = text;
    updateView();
    if (!text.isEmpty()) emit showRequested();
}

void PatientsPage::focusFirstMatch()
{
    if (m_list->matches().patients.empty() || m_views->currentWidget() == m_chart) return;
    m_list->setFocus();
    m_list->selectFirstRow();
}

void PatientsPage::updateView()
{
    const bool showsChart = m_app.patient.chart() && m_searchText.isEmpty();
    m_views->setCurrentIndex(showsChart ? 1 : 0);
    m_views->setFocusProxy(showsChart ? static_cast<QWidget*>(m_chart) : m_list);
    if (!m_app.session.hasRight(records::Permission::PatientCare))
        m_list->clearSearch();
    else if (!showsChart)
        m_list->search(m_searchText);
}

void PatientsPage::updateSummary()
{
    const bool hasPatientAccess = m_app.session.hasRight(records::Permission::PatientCare);
    const records::PatientMatches& matches = m_list->matches();
    m_add->setVisible(hasPatientAccess);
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
    else if (matches.patients.empty() && m_list->searchText().isEmpty())
        m_summary->setText(tr("There are no patients yet. Add the first one."));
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
