#pragma once

#include "app/exchange/sending/line.h"

#include <QTimer>

#include <set>

namespace sphygma::exchange {

/// One attempt at what is waiting for one receiver. It never blocks, and needs an event loop.
class Courier : public QObject {
public:
    using Done = std::function<void(std::vector<Receipt>)>;

    explicit Courier(const Route& route);

    /// In their order. A rejection holds back only the later parcels of the same reading; any other problem ends the
    /// attempt. Those that were not tried get no receipt.
    void deliver(std::vector<Parcel> parcels, Done done);
    bool hasGivenUp() const { return !m_line; }

private:
    void postNext();
    void take(const std::optional<Problem>& problem);

    std::unique_ptr<Line> m_line;
    QTimer m_patience;
    std::vector<Parcel> m_parcels;
    std::size_t m_next = 0;
    std::vector<Receipt> m_receipts;
    std::set<records::ReadingKey> m_heldBack;
    bool m_failed = false;
    Done m_done;
};

} // namespace sphygma::exchange
