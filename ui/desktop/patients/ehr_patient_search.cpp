#include "ui/desktop/patients/ehr_patient_search.h"

#include "app/exchange/patients/patient_lookup.h"
#include "ui/desktop/widgets/input_parsing.h"
#include "ui/presentation/text/formatter.h"

namespace sphygma::ui {

EhrPatientSearch::EhrPatientSearch(workflows::AppContext& app) : m_app(app) {}

EhrPatientSearch::~EhrPatientSearch() = default;

void EhrPatientSearch::cancel()
{
    m_lookup.reset();
}

void EhrPatientSearch::start(const QString& text)
{
    const QString id = text.trimmed();
    const bool isId = std::ranges::any_of(id, [](QChar letter) { return letter.isDigit(); }) && !id.contains(u' ') &&
                      !parseDateInput(id);
    const records::Preferences& preferences = m_app.session.preferences();
    const auto receiver = records::parseReceiver(preferences.interfaces.receiver);
    if (!isId || !receiver || receiver->transport != records::Transport::Https) return;

    const auto report = [this, id](const Result<std::optional<records::Patient>>& result) {
        if (!result)
            //: %1 is a sentence that gives the reason.
            m_app.notifications.post(tr("The patient could not be looked up in the EHR. %1")
                                         .arg(Formatter::formatMessage(result.error().message)));
        else if (const auto& patient = *result)
            emit found(*patient);
        else
            m_app.notifications.post(tr("The EHR has no patient with the ID \"%1\" either.").arg(id));
    };
    if (const auto connection = exchange::loadConnectionSettings(*receiver, preferences.interfaces.credentials))
        m_lookup = std::make_unique<exchange::PatientLookup>(*connection, preferences, id, report);
    else
        report(std::unexpected(connection.error()));
}

} // namespace sphygma::ui
