#include "app/exchange/formats/hl7.h"
#include "app/exchange/sending/line.h"

#include <QNetworkProxy>
#include <QTcpSocket>

using namespace Qt::StringLiterals;

namespace sphygma::exchange {
namespace {

class MllpLine : public Line {
public:
    explicit MllpLine(QUrl url) : m_url(std::move(url)) {}
    ~MllpLine() override { drop(); }
    MllpLine(const MllpLine&) = delete;
    MllpLine& operator=(const MllpLine&) = delete;

    void post(const Parcel& parcel, Done done) override
    {
        m_parcel = parcel;
        m_done = std::move(done);
        m_suspicion.reset();
        m_reused = m_socket != nullptr;
        if (m_reused)
            write();
        else
            dial();
    }

    std::optional<Problem> suspicion() const override { return m_suspicion; }

private:
    void dial()
    {
        m_socket = new QTcpSocket(this);
        m_socket->setProxy(QNetworkProxy::NoProxy);
        connect(m_socket, &QTcpSocket::connected, this, &MllpLine::write);
        connect(m_socket, &QTcpSocket::readyRead, this, &MllpLine::read);
        connect(m_socket, &QTcpSocket::errorOccurred, this, &MllpLine::lose);
        m_socket->connectToHost(m_url.host(), static_cast<quint16>(m_url.port()));
    }

    void drop()
    {
        if (m_socket == nullptr) return;
        m_socket->disconnect(this);
        std::exchange(m_socket, nullptr)->deleteLater();
        m_received.clear();
    }

    void write() { m_socket->write('\x0B' + m_parcel.body + "\x1C\r"); }

    void read()
    {
        m_received += m_socket->read(longestAnswerBytes);
        while (const auto frame = takeMllpFrame(m_received))
            if (m_done) take(*frame);
        if (m_received.size() < longestAnswerBytes) return;
        drop();
        finish(Problem{Hitch::Garbled, u"MLLP"_s});
    }

    /// An answer to an earlier message may still be on its way, so the right one is waited for.
    void take(std::string_view frame)
    {
        const auto answer = acknowledgementIn(frame);
        if (!answer)
            m_suspicion = {Hitch::Garbled, u"MSA"_s};
        else if (answer->messageId == m_parcel.messageId || (answer->messageId.isEmpty() && !answer->positive))
            finish(answer->positive ? std::nullopt : std::optional(Problem{Hitch::Rejected, answer->reason}));
        else
            m_suspicion = {Hitch::OtherId, answer->messageId};
    }

    void lose(QAbstractSocket::SocketError error)
    {
        const Problem problem = error == QAbstractSocket::RemoteHostClosedError
                                    ? Problem{Hitch::HungUp, {}}
                                    : Problem{Hitch::Unreachable, m_socket->errorString()};
        drop();
        // Many receivers hang up after each acknowledgement.
        if (m_done && !m_suspicion && std::exchange(m_reused, false))
            dial();
        else
            finish(m_suspicion.value_or(problem));
    }

    void finish(const std::optional<Problem>& problem)
    {
        if (m_done) std::exchange(m_done, {})(problem);
    }

    QUrl m_url;
    QTcpSocket* m_socket = nullptr;
    bool m_reused = false;
    QByteArray m_received;
    Parcel m_parcel;
    Done m_done;
    std::optional<Problem> m_suspicion;
};

} // namespace

std::unique_ptr<Line> mllpLine(const Route& route)
{
    return std::make_unique<MllpLine>(route.receiver.url);
}

} // namespace sphygma::exchange
