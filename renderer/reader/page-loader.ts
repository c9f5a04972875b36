// The one script that an exported page holds as plain text. It unpacks the reader.
import { pageIds } from '../../common/page.ts';
import { apologise, runBlock } from './page-blocks.ts';

runBlock(pageIds.reader).catch(apologise);
