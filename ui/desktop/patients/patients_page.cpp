#include "ui/desktop/patients/patients_page.h"

#include "app/workflows/session/app_context.h"
#include "ui/desktop/patients/chart_view.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/patient_list.h"
#include "ui/desktop/widgets/widgets.h"
#include "ui/presentation/text/wording.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

PatientsPage::PatientsPage(workflows::AppContext& app)
    : Page({tr("Patie&nts"), tr("Patients"), QStringLiteral("patients")}),
      m_app(app),
      m_list(new PatientList(app)),
      m_summary(makeLabel("body")),
      m_add(makeButton("newPatient", tr("Ne&w patient…"), "primary")),
      m_retry(makeButton("reopen", tr("T&ry again"), "primary")),
      m_chart(new ChartView(app))
{
    setContent(m_views);
    m_views->addWidget(makeDirectory());
    m_views->addWidget(m_chart);
    const auto openChosen = [this] {
        if (const auto patient = m_list->chosenPatient()) m_app.patient.open(patient->key);
    };
    connect(m_list, &PatientList::opened, this, openChosen);
    connect(m_list, &PatientList::listed, this, &PatientsPage::describeList);
    connect(m_add, &QPushButton::clicked, this, [this] { PatientDialogs::add(*this, m_app, m_sought); });
    connect(m_retry, &QPushButton::clicked, &app.session, &workflows::Session::refresh);
    connect(&app.session, &workflows::Session::accessChanged, this, &PatientsPage::follow);
    connect(&app.patient, &workflows::CurrentPatient::changed, this, &PatientsPage::follow);
    follow();
}

QWidget* PatientsPage::makeDirectory()
{
    m_summary->setObjectName("found");
    m_summary->setWordWrap(true);
    auto* top = new QHBoxLayout;
    top->addWidget(m_summary, 1);
    top->addWidget(m_add);
    top->addWidget(m_retry);
    auto* card = new QFrame;
    setLook(*card, "card");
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
    m_sought = text;
    follow();
    if (!text.isEmpty()) emit showRequested();
}

void PatientsPage::enterList()
{
    if (m_list->matches().patients.empty() || m_views->currentWidget() == m_chart) return;
    m_list->setFocus();
    m_list->selectFirstRow();
}

void PatientsPage::follow()
{
    const bool charted = m_app.patient.chart() && m_sought.isEmpty();
    m_views->setCurrentIndex(charted ? 1 : 0);
    m_views->setFocusProxy(charted ? static_cast<QWidget*>(m_chart) : m_list);
    if (!m_app.session.may(records::Right::Care))
        m_list->clearSearch();
    else if (!charted)
        m_list->search(m_sought);
}

void PatientsPage::describeList()
{
    const bool caring = m_app.session.may(records::Right::Care);
    const records::Matches& matches = m_list->matches();
    m_add->setVisible(caring);
    m_retry->setVisible(m_app.session.access() == workflows::Session::Access::Unavailable);
    if (m_app.session.access() == workflows::Session::Access::Unavailable)
        m_summary->setText(tr("The records cannot be opened, so nothing is saved. %1")
                               .arg(Wording::of(m_app.session.problem()->message)));
    else if (!m_app.session.user())
        m_summary->setText(m_app.session.access() == workflows::Session::Access::None ? tr("No database is open.")
                                                                                      : tr("Opening…"));
    else if (!caring)
        m_summary->setText(tr("A technician's account has no access to patients."));
    else if (matches.patients.empty() && m_list->text().isEmpty())
        m_summary->setText(tr("There are no patients yet. Add the first one."));
    else if (matches.patients.empty())
        m_summary->setText(tr("Nobody matches \"%1\". Check it, or add a new patient.").arg(m_list->text()));
    else if (matches.more)
        m_summary->setText(tr("These are the first %n. Type a name or a number, or scan a wristband.", nullptr,
                              static_cast<int>(matches.patients.size())));
    else
        m_summary->setText(
            tr("Type a name or a number, or scan a wristband. Enter or a double click opens a patient."));
}

} // namespace sphygma::ui
