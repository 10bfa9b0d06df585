// Envio's metrics server listens on every address, and has no setting for that.
const net = require("node:net");
const original = net.Server.prototype.listen;

net.Server.prototype.listen = function (...given) {
  const port = Number(given[0]?.port ?? given[0]);
  return original.call(this, { port, host: "127.0.0.1" }, ...given.filter((argument) => argument instanceof Function));
};
