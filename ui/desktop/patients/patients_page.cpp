#include "ui/desktop/patients/patients_page.h"

#include "ui/desktop/desk/desk.h"
#include "ui/desktop/patients/chart_view.h"
#include "ui/desktop/patients/patient_dialogs.h"
#include "ui/desktop/patients/patient_list.h"
#include "ui/desktop/widgets/widgets.h"

#include <QBoxLayout>
#include <QPushButton>

namespace sphygma::ui {

PatientsPage::PatientsPage(JobPool& pool, Desk& desk)
    : m_desk(desk),
      m_list(new PatientList(desk)),
      m_summary(makeLabel("body")),
      m_add(makeButton("newPatient", tr("Ne&w patient…"), "primary")),
      m_retry(makeButton("reopen", tr("T&ry again"), "primary")),
      m_chart(new ChartView(pool, desk))
{
    addWidget(makeDirectory());
    addWidget(m_chart);
    const auto openChosen = [this] {
        if (const auto patient = m_list->chosenPatient()) m_desk.openPatient(patient->key);
    };
    connect(m_list, &PatientList::opened, this, openChosen);
    connect(m_list, &PatientList::listed, this, &PatientsPage::describeList);
    connect(m_add, &QPushButton::clicked, this, [this] { PatientDialogs::add(*this, m_desk, m_sought); });
    connect(m_retry, &QPushButton::clicked, &desk, &Desk::refresh);
    connect(&desk, &Desk::accessChanged, this, &PatientsPage::follow);
    connect(&desk, &Desk::patientChanged, this, &PatientsPage::follow);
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
    m_sought = text;
    follow();
}

void PatientsPage::enterList()
{
    if (m_list->matches().patients.empty() || currentWidget() == m_chart) return;
    m_list->setFocus();
    m_list->selectFirstRow();
}

void PatientsPage::follow()
{
    const bool charted = m_desk.chart() && m_sought.isEmpty();
    setCurrentIndex(charted ? 1 : 0);
    setFocusProxy(charted ? static_cast<QWidget*>(m_chart) : m_list);
    if (!m_desk.may(records::Right::Care))
        m_list->clearSearch();
    else if (!charted)
        m_list->search(m_sought);
}

void PatientsPage::describeList()
{
    const bool caring = m_desk.may(records::Right::Care);
    const records::Matches& matches = m_list->matches();
    m_add->setVisible(caring);
    m_retry->setVisible(m_desk.access() == Desk::Access::Unavailable);
    if (m_desk.access() == Desk::Access::Unavailable)
        m_summary->setText(tr("The records cannot be opened, so nothing is saved. %1").arg(m_desk.problem()));
    else if (!m_desk.user())
        m_summary->setText(m_desk.access() == Desk::Access::None ? tr("No database is open.") : tr("Opening…"));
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
