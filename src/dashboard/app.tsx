import { Box, Text, useInput } from 'ink';
import type { ReactElement } from 'react';
import { keysOf } from './keys.js';
import { clean, type Line } from './text.js';

interface Props {
  lines: Line[];
  color: boolean;
  onKeys(keys: string[]): void;
}

/** All text passes through here, so this is where control codes are kept out and NO_COLOR is honoured. */
function Row({ line, color: isStyled }: { line: Line; color: boolean }): ReactElement {
  return (
    <Box height={1}>
      <Text wrap="truncate">
        {line.map(({ text, color, bold, dim, inverse }, place) => (
          <Text key={place} {...(isStyled && { color, bold, dimColor: dim, inverse })}>
            {clean(text)}
          </Text>
        ))}
      </Text>
    </Box>
  );
}

export function App({ lines, color, onKeys }: Props): ReactElement {
  useInput((input, key) => onKeys(keysOf(input, key)));
  return (
    <Box flexDirection="column" paddingLeft={1}>
      {lines.map((line, place) => (
        <Row key={place} line={line} color={color} />
      ))}
    </Box>
  );
}
