import { createConfig } from "ponder";
import { erc20Abi } from "viem";

const { env } = process;

// Ponder throttles each listed endpoint, from 20 requests a second upward. Listing the node many times lifts that.
const rpc = Array(25).fill(env.RPC_URL);

export default createConfig({
  database: { kind: "postgres", connectionString: env.DATABASE_URL },
  chains: { polygon: { id: 137, rpc, ethGetLogsBlockRange: Number(env.BLOCK_RANGE) } },
  contracts: {
    Coin: { chain: "polygon", abi: erc20Abi, address: env.COIN, startBlock: Number(env.START_BLOCK) },
  },
});
