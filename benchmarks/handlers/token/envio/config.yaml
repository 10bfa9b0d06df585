name: token
address_format: lowercase
contracts:
  - name: Coin
    events:
      - event: Transfer(address indexed from, address indexed to, uint256 value)
        field_selection: { transaction_fields: [hash] }
chains:
  - id: 137
    start_block: ${START_BLOCK}
    max_reorg_depth: 128
    rpc:
      - url: ${RPC_URL}
        for: sync # instead of HyperSync
        initial_block_interval: ${BLOCK_RANGE}
        interval_ceiling: ${BLOCK_RANGE}
    contracts:
      - { name: Coin, address: "${COIN}" }
