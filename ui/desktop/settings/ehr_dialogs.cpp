#include "ui/desktop/settings/ehr_dialogs.h"

#include "app/exchange/sending/connection_settings.h"
#include "ui/desktop/common/form_dialog.h"
#include "ui/presentation/text/exchange_formatter.h"

#include <QCheckBox>
#include <QLineEdit>

namespace sphygma::ui {
namespace {

/// Opens the dialog, and saves the settings once `applyFields` has put its input into them.
void openToSaveInterface(FormDialog& dialog, workflows::AppContext& app,
                         const std::function<void(records::InterfaceSettings&)>& applyFields)
{
    dialog.openToSave(app, [loaded = app.session.preferences(), applyFields]() -> workflows::DatabaseChange {
        records::Preferences edited = loaded;
        applyFields(edited.interfaces);
        return [loaded, edited](records::Records& records) {
            return records::catchErrors([&] {
                const records::InterfaceSettings& entered = edited.interfaces;
                if (!entered.receiver.isEmpty())
                    records::unwrap(exchange::loadConnectionSettings(
                        records::unwrap(records::parseReceiver(entered.receiver)), entered.credentials));
                records::unwrap(savePreferences(records, loaded, edited));
            });
        };
    });
}

} // namespace

void EhrDialogs::editReceiver(QWidget& parent, workflows::AppContext& app)
{
    const records::InterfaceSettings& stored = app.session.preferences().interfaces;
    auto* dialog = new FormDialog(parent, tr("Electronic health record (EHR)"),
                                  tr("These settings apply to every workstation that uses this database. MLLP is not "
                                     "encrypted, so use it only within the clinic's network."),
                                  tr("Save"));
    auto* address =
        dialog->addLineEdit("receiver", tr("Address"), stored.receiver, tr("mllp://HOST:PORT or https://HOST/fhir"));
    //: The assigning authority of the patient IDs.
    auto* issuer = dialog->addLineEdit("issuer", tr("Patient ID issuer"), stored.issuer, tr("A name, an OID or a URI"));
    auto* application = dialog->addLineEdit("receivingApplication", tr("HL7 application"), stored.receivingApplication,
                                            QStringLiteral("MSH-5"));
    auto* facility =
        dialog->addLineEdit("receivingFacility", tr("HL7 facility"), stored.receivingFacility, QStringLiteral("MSH-6"));
    auto* acknowledge = dialog->addChoice("acknowledge", tr("HL7 acknowledgement"), &ExchangeFormatter::displayName,
                                          std::optional(stored.acknowledge));
    auto* automatic = dialog->addCheckBox("autoSend", tr("Send new final readings and signed reports automatically"),
                                          stored.sendsAutomatically);
    openToSaveInterface(*dialog, app, [=](records::InterfaceSettings& settings) {
        settings.receiver = address->text().trimmed();
        settings.issuer = issuer->text();
        settings.receivingApplication = application->text();
        settings.receivingFacility = facility->text();
        settings.acknowledge = acknowledge->value();
        settings.sendsAutomatically = automatic->isChecked();
    });
}

void EhrDialogs::editCredentials(QWidget& parent, workflows::AppContext& app)
{
    using records::ReceiverCredentials;
    auto* dialog =
        new FormDialog(parent, tr("Credentials for the FHIR server"),
                       tr("Enter a token file, or a client ID with either a secret (OAuth 2) or a private key (SMART "
                          "Backend Services). Each workstation needs the files under the same paths."),
                       tr("Save"));
    std::vector<std::pair<QLineEdit*, QString ReceiverCredentials::*>> fields;
    const auto addField = [&](const char* name, const QString& label, QString ReceiverCredentials::* member,
                              const QString& placeholder) {
        fields.emplace_back(
            dialog->addLineEdit(name, label, app.session.preferences().interfaces.credentials.*member, placeholder),
            member);
    };
    addField("tokenFile", tr("Token file"), &ReceiverCredentials::tokenFile, tr("Absolute path"));
    addField("clientId", tr("Client ID"), &ReceiverCredentials::clientId, {});
    addField("clientSecretFile", tr("Secret file"), &ReceiverCredentials::clientSecretFile, tr("Absolute path"));
    addField("keyFile", tr("Private key file"), &ReceiverCredentials::privateKeyFile, tr("Absolute path"));
    addField("keyId", tr("Key ID"), &ReceiverCredentials::keyId, {});
    addField("tokenUrl", tr("Token URL"), &ReceiverCredentials::tokenUrl, tr("Default: ask the server"));
    //: The OAuth 2 term.
    addField("scope", tr("Scope"), &ReceiverCredentials::scope, {});
    //: CA: certificate authority.
    addField("authorityFile", tr("CA certificate"), &ReceiverCredentials::caCertificateFile,
             tr("Only if the clinic has its own CA"));
    openToSaveInterface(*dialog, app, [fields](records::InterfaceSettings& settings) {
        for (const auto& [field, member] : fields)
            settings.credentials.*member = field->text().trimmed();
    });
}

} // namespace sphygma::ui
